"""In a file separated by `;`, rewrites numbers such as `1.200,50` as `1200.50`.

`1,200` and `1.200` can be read either way. The column's other values decide, or else the file's.
"""

from housing_warehouse.common.sql import Connection, literal
from housing_warehouse.load.recognise import Match


def _number(digits: str) -> str:
    return literal(rf"\s*[-+($ ]*({digits})([eE][-+]?\d+)?[ %$)]*\s*")


def _only_decimal(mark: str, group: str) -> str:
    grouped = rf"[1-9]\d{{0,2}}({group}\d{{3}})+{mark}\d+|[1-9]\d{{0,2}}({group}\d{{3}}){{2,}}"
    return _number(rf"\d*{mark}(\d\d?|\d{{4,}})|(0\d*|\d{{4,}})?{mark}\d{{3}}|{grouped}")


_COMMA = _only_decimal(",", r"[. \x{a0}\x{202f}]")
_POINT = _only_decimal(r"\.", ",")
_EITHER = _number(r"[1-9]\d{0,2}[.,]\d{3}")


def with_decimal_points(match: Match, scan: str, connection: Connection) -> str:
    evidence = {}
    # In payments and saved reviews, an id or a unit may look like a number.
    numbers = [i for name, i in match.positions.items() if name.startswith(("amount_of_payment", "listed_on"))]
    used = numbers if "case_id" in match.layout.columns else match.used
    if not used:
        return scan
    counts = ", ".join(
        f"[bool_or(regexp_full_match(c{i}, {_COMMA})), bool_or(regexp_full_match(c{i}, {_POINT})), "
        f"bool_or(regexp_full_match(c{i}, {_EITHER}))]"
        for i in used
    )
    for i, flags in zip(used, connection.execute(f"select {counts} from {scan}").fetchall()[0], strict=True):
        evidence[i] = tuple(map(bool, flags))
    in_file = (any(flags[0] for flags in evidence.values()), any(flags[1] for flags in evidence.values()))
    replacements = []
    for i, (has_comma, has_point, has_either) in evidence.items():
        comma, point = (has_comma, has_point) if has_comma or has_point else in_file
        if has_either and comma == point:
            first = f"select regexp_full_match(c{i}, {_EITHER}) as hit, row_number() over () as n from {scan}"
            row = connection.execute(f"select min(n) from ({first}) where hit").fetchall()[0][0] + match.skip
            raise match.sheet.source.error(
                f"row {row:,}, column {''.join(match.header[i : i + 1]) or i + 1}: "
                "cannot tell whether the mark in a number like "
                "1,200 or 1.200 is a decimal mark. Save the file with commas between fields and decimal points."
            )
        if has_comma or (has_either and comma):
            is_number = f"regexp_full_match(c{i}, {_COMMA}) or regexp_full_match(c{i}, {_EITHER})"
            rewritten = f"translate(c{i}, ',. \u00a0\u202f', '.')"
            replacements.append(f"if({is_number}, {rewritten}, c{i}) as c{i}")
    return f"(select * replace ({', '.join(replacements)}) from {scan})" if replacements else scan
