"""Lands one's own payments with what the models of staging/ledger need beside their fields."""

import json
import re

from housing_warehouse.common.sql import identifier, literal
from housing_warehouse.load import xlsx
from housing_warehouse.load.guess import is_amount_column
from housing_warehouse.load.inputs.payments import AMOUNT
from housing_warehouse.load.recognise import Match

_VOID_CELL = r"\bvoid(ed)?\b|(^|[(:-])\W*(cancel|stop ?pay|stopped|reversed)"
#: What a column that is not mapped may be: by its header, and by a cell. Nothing else of it is kept.
_ROLES = {
    "status": (r"status|void|cancel|^(cleared|stopped|reversed)", _VOID_CELL),
    "sign": (r"^(d|dr|debit)\W*(or )?(c|cr|credit)\b|^sign$", r"^\W*(cr|credit( memo| note)?|refund|reversal)\W*$"),
    "total": ("$^", r"^\W*(grand |sub.?)?totals?\b|\btotals?\W*$|^\W*sum\W*$"),
}
_CREDITS = r"((total|amount|amt)[\W_]*)?(credit(s|ed)?|cr|refund(s|ed)?|reversals?)([\W_]*(amount|amt|usd))?\W*"


def select(match: Match, scan: str) -> str:
    """`scan` has the column `n`: the row as a spreadsheet numbers it."""
    fields = {name: f"c{position}" for name, position in match.positions.items() if not name.startswith(AMOUNT)}
    amounts = [position for name, position in match.positions.items() if name.startswith(AMOUNT)]
    is_credit = [len(amounts) > 1 and re.fullmatch(_CREDITS, match.header[i].strip(), re.I) for i in amounts]
    parts = (
        f"nullif(trim(c{i}), '')" + " || ' CR'" * bool(credit) for i, credit in zip(amounts, is_credit, strict=True)
    )
    fields[AMOUNT] = f"nullif(concat_ws(' | ', {', '.join(parts)}), '')" if amounts[1:] else f"c{amounts[0]}"
    others = [_other_cell(match, i) for i in match.columns if i not in match.used]
    fields["other_cells"] = f"nullif(concat_ws(',', {', '.join(['null', *others])}), '')"
    filled = " or ".join(f"regexp_matches(c{position}, '\\S')" for position in match.used)
    columns = ", ".join(f"{value} as {identifier(name)}" for name, value in fields.items())
    return f"select {columns}, n::varchar as sheet_row from {scan} where {filled}"


def constants(match: Match) -> dict[str, str]:
    """What holds for each row of the sheet."""
    headers = {name: " ".join(match.header[position].split()) for name, position in match.positions.items()}
    is_1904 = match.sheet.form == "workbook" and xlsx.counts_from_1904(match.sheet.source)
    return {"headers": json.dumps(headers), "day_zero": "1904-01-01" if is_1904 else "1899-12-30"}


def _other_cell(match: Match, position: int) -> str:
    """SQL for a JSON object of the cell's role and header, or NULL. Only an amount has its value too."""
    header, cell = " ".join(match.header[position].split()), f"nullif(trim(c{position}), '')"
    top = [row[position].strip() for row in match.sheet.head[match.skip :] if row[position:]]

    def as_json(role: str, value: str = "null") -> str:
        name = literal(header or f"column {position + 1}")
        return f"json_object('role', '{role}', 'header', {name}, 'cell', {value})::varchar"

    cases = [
        f"when regexp_matches({cell}, {literal(words)}, 'i') then {as_json(role)}"
        for role, (_, words) in _ROLES.items()
    ]
    if is_amount_column(header, list(filter(None, top))):
        cases.append(f"when regexp_matches({cell}, '^[^a-z]*\\d[^a-z]*$', 'i') then {as_json('amount', cell)}")
    else:
        named = (role for role, (pattern, _) in _ROLES.items() if re.search(pattern, header, re.I))
        cases += [f"when {cell} is not null then {as_json(role)}" for role in named]
    return f"case {' '.join(cases)} end"
