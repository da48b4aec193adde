"""Guesses a mapping for a table that looks like payments. A guess is only printed, and it holds no value."""

import csv
import io
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from housing_warehouse.load.inputs.payments import NEEDED
from housing_warehouse.load.sheets import Row, Sheet, filled_columns
from housing_warehouse.load.sources import Source

_DATE = r"\d{4}[-/]\d\d?[-/]\d\d?(\b|T\d).*|\d\d?[-/. ]\w+[-/. ]\d{2,4}\b.*|[a-z]{3,9}\.? \d\d?, \d{4}.*"
_DAY = rf"{_DATE}|[34]\d{{4}}(\.\d*)?|20\d{{6}}"
_MONEY = r"[-+($ ]*(\d[\d,. ]*)?\d[ )-]*"
_STREET = r"(.*[ ,])?(\d[\w/-]* +[\w.'#-]*[a-z]|box \d).*"
_WHOLE_ADDRESS = rf"(?={_STREET}).*[a-z.][,\s]+(\d{{5}}(-?\d{{4}})?(,? usa?)?|(?<=, )(?![ns][ew])[a-z]{{2}})"
_WORDS = r"[^\d]*[a-z].*"
#: Whose address it must not be.
_OTHERS = "landlord|payee|vendor|owner|remit|mail|provider|company|office|\\bll\\b"
_HOME = "property|home|tenant|residen|service|rental|client|applicant|household|premise"
#: Columns of amounts that are added up, unless another has their total.
_PART_OF_AID = r"^(?!.*monthly).*\b(rent|utilit\w+|arrears|fees?|deposit|energy)\b|^(debit|credit|refund)s?\b"
_MIN_SHARE = 0.6


class _Clue(NamedTuple):
    """Patterns: for most values; for a header that says so, that says so best, and that rules the column out."""

    values: str
    header: str
    best: str = "$^"
    never: str = "$^"
    #: Values like these are enough under any header.
    alone: str = "$^"


#: In the order in which they take their columns.
_CLUES = {
    "start_date": _Clue(_DAY, r"start|begin|\bfrom\b", "period|cover", "lease|case|program"),
    "end_date": _Clue(_DAY, r"\bend|through|thru|\bto$", "period|cover", "lease|case|program"),
    "date_of_payment": _Clue(
        _DAY, r"date|\bdt\b|paid on|issued", r"pa(id|y)|pmt|check|chk|disburs|issue", "birth|dob|amount|amt", _DATE
    ),
    "full_address": _Clue(_WHOLE_ADDRESS, "addr|street|location", _HOME, alone=_WHOLE_ADDRESS),
    "address_line_1": _Clue(
        _STREET, "addr|street|location", f"{_HOME}|1", r"[23]$|e ?mail", r"\d+ .+ (st|ave?|rd|dr|street|road)\b.*"
    ),
    "address_line_2": _Clue(
        r".{1,30}", r"(addr\w*|street|line) ?2$|\b(apt|apartment|unit|suite)( no| num\w*)?$", _HOME
    ),
    "address_line_3": _Clue(r".{1,30}", r"(addr\w*|street|line) ?3$", _HOME),
    "city_name": _Clue(_WORDS, r"\b(city|town|municipality)\b", _HOME),
    "state_code": _Clue(r"[a-z. ]{2,20}", r"\bstate\b|^st$", _HOME, "case|payment|status"),
    "zip4": _Clue(r"\d{1,4}", r"(zip|plus) ?4", _HOME),
    "zip5": _Clue(r"\d{3,5}([- ]?\d{4})?(\.0)?", "zip|postal", _HOME),
    "amount_of_payment": _Clue(
        _MONEY,
        rf"amount|\bamt\b|paid|payment|\bpmt\b|total|award|assistance|disburs|benefit|dollars|usd|\$|{_PART_OF_AID}",
        r"paid|payment|\bpmt\b|check|disburs",
        r"\b(id|no|num|number|count|date|months?)\b|#|income|request|owed|\bdue\b|balance",
        r"\(?-?\$.*|-?[\d,]+\.\d\d",
    ),
    "payee_type": _Clue(_WORDS, r"(payee|vendor|recipient) (type|category|kind)|type of payee"),
    "type_of_assistance": _Clue(
        _WORDS,
        r"(assistance|expense|service|benefit|aid|cost) (type|category|kind)|type of (assist|aid|expense)|purpose",
        "assistance",
        alone=r"(financial assistance: .*|(rent|rental|utility|utilities)( arrears)?)",
    ),
    "status": _Clue(_WORDS, "status", "check|pay", "case|appl|client|marital|employ", r"cleared|void(ed)?|reconciled"),
    "debit_credit": _Clue(
        r"[dc]r?|debit|credit|[-+]", r"debit|credit|^(dr?|cr?) ?(cr?|dr?)\b|sign", alone=r"[dc]r|debit|credit"
    ),
    "check_number": _Clue(
        r"\D{0,6}\d[\w.-]*", r"(check|cheque|chk|ck|warrant|eft|payment) ?(no\b|num|#|id\b)|^(num|check)$"
    ),
    "payee_address": _Clue(_STREET, rf"({_OTHERS}).*(addr|street)", never=r"[23]$|e ?mail"),
    "case_id": _Clue(
        r".{1,40}", r"^case$|^id$|(case|application|app|client|household|hh|file|ref\w*) ?(id|no\b|num|#|ref)", "case"
    ),
    "payee_name": _Clue(
        _WORDS, r"payee|vendor|landlord|paid to|pay to", "name", r"addr|street|city|state|zip|type|mail|phone|\bid\b"
    ),
}
_PARTS = (*NEEDED[0], "address_line_2", "address_line_3", "city_name", "state_code", "zip4", "zip5")


@dataclass(frozen=True)
class Guess:
    source: Source
    #: Each field's header. Empty if the table has no header row.
    headers: dict[str, str]
    doubts: tuple[str, ...] = ()
    #: Further columns that add to the amount.
    more_amounts: tuple[str, ...] = ()

    @property
    def hint(self) -> str:
        if not self.headers:
            return "looks like payments, but has no header row. Add one, and run `housing-warehouse check`."
        return "looks like payments, and needs a mapping of its columns. `housing-warehouse check` prints one to save."


def guess(source: Source, sheets: Sequence[Sheet]) -> Guess | None:
    """None unless a reading has an address, an amount and a date."""
    guesses = (_guess_sheet(source, sheet.head) for sheet in sheets if sheet.form != "lines")
    return max(filter(None, guesses), key=lambda one: len(one.headers), default=None)


def _guess_sheet(source: Source, rows: list[Row]) -> Guess | None:
    first = next((n for n, row in enumerate(rows) if _is_payment(row)), None)
    if first is None:
        return None
    # The header is printed, so it must be a row that holds nothing like a value.
    above = [row for row in rows[:first] if not any(_fits(f"{_DATE}|{_MONEY}|\\d+ .*", cell) for cell in row)]
    header = max(above, key=lambda row: sum(bool(cell.strip()) for cell in row), default=[])
    if sum(bool(cell.strip()) for cell in header) < len(NEEDED):
        header = [""] * len(rows[first])
    filled = sorted(position for position in filled_columns(rows) if position < len(header))
    columns = {i: [row[i].strip() for row in rows[first:] if row[i:] and row[i].strip()] for i in filled}
    names = [" ".join("".join(filter(lambda c: c.isprintable() or c.isspace(), cell)).split()) for cell in header]
    names = [
        f"{name} ({names[: i + 1].count(name)})" if name and names.count(name) > 1 else name
        for i, name in enumerate(names)
    ]
    chosen: dict[str, str] = {}
    doubts = []
    more_amounts: Row = []
    for field, clue in _CLUES.items():
        scores = {
            i: _score(field, clue, names[i], values) for i, values in columns.items() if names[i] or not any(names)
        }
        ranked = sorted((i for i, score in scores.items() if score > 0), key=lambda i: -scores[i])
        # A whole address that is a landlord's gives way to the home's parts, and the other way round.
        is_others = bool(ranked) and field in _PARTS and re.search(_OTHERS, _words(names[ranked[0]])) is not None
        has_own = any(_score("address_line_1", _CLUES["address_line_1"], names[i], v) >= 1 for i, v in columns.items())
        has_own = has_own or any(not re.search(_OTHERS, _words(chosen[name])) for name in NEEDED[0] if name in chosen)
        if not ranked or (is_others and has_own) or (field == "address_line_1" and "full_address" in chosen):
            continue
        if field == "amount_of_payment":
            ranked, more_amounts = _amounts(ranked, names, columns)
        chosen[field] = names[ranked[0]]
        del columns[ranked[0]]
        if any(field in needed for needed in NEEDED) and ranked[1:]:
            doubts.append(f"{field} could also be {' or '.join(names[i] for i in ranked[1:])}.")
        if is_others and field in NEEDED[0]:
            doubts.append(f"{chosen[field]} may be the payee's address. The assisted home's is needed.")
    if any(chosen.keys().isdisjoint(needed) for needed in NEEDED):
        return None
    in_order = sorted(chosen, key=lambda field: names.index(chosen[field]))
    return Guess(
        source, {field: chosen[field] for field in in_order if chosen[field]}, tuple(doubts), tuple(more_amounts)
    )


def _amounts(ranked: list[int], names: Row, columns: dict[int, Row]) -> tuple[list[int], Row]:
    """The candidates in their final order, and the headers to add to the first."""
    wholes = [i for i in ranked if not re.search(_PART_OF_AID, _words(names[i]))]
    if not wholes:
        return ranked[:1], [names[i] for i in ranked[1:]]
    # A check's total is repeated on each of its lines, so it has fewer values than the lines' own amounts.
    is_of_check = [i for i in wholes if re.search("check|cheque|chk|batch", _words(names[i]))]
    finest = max(len(set(columns[i])) for i in wholes)
    wholes.sort(key=lambda i: i in is_of_check and len(set(columns[i])) < finest)
    return [*wholes, *(i for i in ranked if i not in wholes)], []


def is_amount_column(header: str, values: Row) -> bool:
    """By its top values. With none, its header decides."""
    return _score("amount_of_payment", _CLUES["amount_of_payment"], header, values or ["0"]) > 0


def _is_payment(row: Row) -> bool:
    has_street = any(_fits(_STREET, cell) and not _fits(_DATE, cell) for cell in row)
    return has_street and any(_fits(_DAY, cell) for cell in row) and any(_fits(_MONEY, cell) for cell in row)


def _fits(pattern: str, cell: str) -> bool:
    return 0 < len(cell) < 200 and re.fullmatch(pattern, cell.strip(), re.I | re.S) is not None


def _words(header: str) -> str:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])| \(\d+\)$", " ", header).lower()
    return " ".join(re.sub(r"[^a-z0-9#$]", " ", spaced).split())


def _score(field: str, clue: _Clue, header: str, values: Row) -> float:
    def mostly(pattern: str) -> bool:
        return sum(_fits(pattern, value) for value in values) >= _MIN_SHARE * len(values)

    words = _words(header)
    is_named = words.replace(" ", "_") == field or re.search(clue.header, words) is not None
    is_needed = any(field in needed for needed in NEEDED)
    if re.search(clue.never, words or "?") or not mostly(clue.values) or (is_needed and not values):
        return 0
    if not is_named and not (values and mostly(clue.alone)):
        return 0
    if field in _PARTS and re.search(_OTHERS, words):
        return 0.5
    return 1 + is_named + (re.search(clue.best, words) is not None) + 2 * (words.replace(" ", "_") == field)


def to_save(guesses: Sequence[Guess]) -> list[str]:
    """What `check` prints. Each CSV stands alone between empty lines, so that it can be copied as it is."""
    usable = [one for one in guesses if one.headers]
    if not usable:
        return []
    names = [one.source.name for one in usable]
    files = {one.source.label if names.count(one.source.name) > 1 else one.source.name: one for one in usable}
    rows = [[name, field, header] for name, one in files.items() for field, header in one.headers.items()]
    rows += [[name, "amount_of_payment", header] for name, one in files.items() for header in one.more_amounts]
    return [
        "\nThis mapping is a guess, and is not used until you save it. Correct it, and save it in the data folder as "
        "mapping.csv:\n",
        _as_csv([["payment_file", "field", "column"], *rows]),
        *(f"In {name}, {doubt}" for name, one in files.items() for doubt in one.doubts),
        "Say whose payments they are in a second file, whose.csv:\n",
        _as_csv([["payment_file", "grantee_id", "vintage"], *([name, "YOUR_COUNTY_OR_STATE", ""] for name in files)]),
        "A county's program gives the county's five-digit FIPS code, and needs no other file. A state's gives the "
        "state. An ERA grantee gives its application number, and the vintage era1_closeout or era2_closeout. "
        "Those two also need the public files that `housing-warehouse fetch --only era` gets.",
        "Then build with --vars '{era_scope: own}'.",
    ]


def _as_csv(rows: list[Row]) -> str:
    """An apostrophe keeps a spreadsheet from running a header, and the mapping still finds it."""
    text = io.StringIO()
    safe = ([*row[:-1], "'" * row[-1].startswith(("=", "+", "-", "@")) + row[-1]] for row in rows)
    csv.writer(text, lineterminator="\n").writerows(safe)
    return text.getvalue()
