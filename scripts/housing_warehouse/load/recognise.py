"""Tells from its top rows which kind of input a sheet is, and where its columns are."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import groupby

from housing_warehouse.load import limits
from housing_warehouse.load.kinds import FixedWidth, Header, Kind, Layout, Outline, Positional, header_key
from housing_warehouse.load.sheets import Row, Sheet, filled_columns

#: A header with this share of a kind's required columns is that kind, and the rest are missing.
_NEAR_SHARE = 0.7
#: Patterns see only the start of a row, so that a long one cannot make them backtrack for minutes.
_PATTERN_CHARACTERS = 300
#: Headers that all sorts of tables have. They show nothing of a table's kind.
_COMMON_HEADER = re.compile(
    "(state|county|city|place|tract|zip|area|region|metro|msa|cbsa|fips|geoid|census|year|yr|quarter|qtr|month|week"
    "|date|period|start|end|frequency|level|id|code|name|type|value|index|source|field|column|program|vintage|grantee"
    "|recipient|tenure|category|question|answer|term|5)+"
)
_JOINED = re.compile(r"([._][xy]|\.\.\.\d+)$")
_NUMBERED = re.compile(r"(?<=\D)\.\d$")
_DATA_CELL = re.compile(r"\s*([-+$(]*\d[\d.,/: -]*[%)]?|[A-Za-z_-]+\d{3}\S*|\w+_\d{2,})\s*")


@dataclass(frozen=True)
class Match:
    sheet: Sheet
    kind: Kind
    layout: Layout
    #: Rows above the first data row.
    skip: int = 0
    header: Row = field(default_factory=list)
    labels: Row = field(default_factory=list)
    #: Canonical name to position, counted from 0.
    positions: dict[str, int] = field(default_factory=dict)
    melted: tuple[int, ...] = ()
    score: int = 0
    problem: str | None = None
    #: Each further column of a canonical name. It must repeat the first, which is checked when the file is landed.
    copies: tuple[tuple[str, int], ...] = ()

    @property
    def used(self) -> list[int]:
        return sorted({*self.positions.values(), *self.melted})

    @cached_property
    def columns(self) -> list[int]:
        """The header's positions. Of a very wide sheet, only those that hold something in some row."""
        if len(self.header) <= limits.WIDE_COLUMNS or self.sheet.form == "parquet":
            return list(range(len(self.header)))
        return sorted(position for position in filled_columns(self.sheet.rows()) if position < len(self.header))

    @property
    def picks_rows(self) -> bool:
        return isinstance(self.layout, Header) and bool(self.layout.only_rows)

    @property
    def is_partial(self) -> bool:
        """Whether the kind takes only some of the sheet's cells, wherever they are. Such a sheet is read whole."""
        return bool(self.melted) or self.picks_rows


def recognise(sheets: Sequence[Sheet], kinds: Sequence[Kind]) -> list[Match]:
    """The best match of each sheet, with its family. Other sheets of a workbook that has a match may be anything."""
    best = []
    for _, readings in groupby(sheets, key=lambda sheet: sheet.name):
        if matches := [match for sheet in readings for match in _matches(sheet, kinds)]:
            best += _winners(matches)
    usable = [match for match in best if not match.problem and not match.kind.refusal]
    for match in best:
        has_other_input = any(not other.kind.hint and other.sheet is not match.sheet for other in usable)
        is_side_sheet = has_other_input and match.kind not in [other.kind for other in usable]
        if (cause := match.kind.refusal or match.problem) and not is_side_sheet:
            where = f"sheet {match.sheet.name}: " if match.sheet.name else ""
            raise match.sheet.source.error(where + cause)
    return usable


def _winners(matches: list[Match]) -> list[Match]:
    first, *others = sorted(matches, key=lambda match: (match.score, not match.problem, -match.skip), reverse=True)
    winners = {first.kind.name: first}
    for match in others:
        if first.kind.family and match.kind.family == first.kind.family and match.sheet is first.sheet:
            winners.setdefault(match.kind.name, match)
    return list(winners.values())


def require_few_columns(sheet: Sheet) -> None:
    if any(len(row) > limits.COLUMNS for row in sheet.head) and len(filled_columns(sheet.head)) > limits.COLUMNS:
        raise sheet.source.error(f"has more than the limit of {limits.COLUMNS:,} columns.")


def _matches(sheet: Sheet, kinds: Sequence[Kind]) -> Iterator[Match]:
    require_few_columns(sheet)
    rows = sheet.head[: 1 if sheet.form == "parquet" else None]
    keys = [[header_key(cell) for cell in _before_joining(row)] for row in rows]
    anywhere = {key for row in keys for key in row}
    for kind in kinds:
        for layout in kind.layouts:
            if isinstance(layout, FixedWidth) != (sheet.form == "lines"):
                continue
            if isinstance(layout, Header):
                # Most layouts are ruled out at once, by all of the top rows together.
                if _is_like(layout, anywhere):
                    yield from _headers(sheet, keys, kind, layout)
            elif isinstance(layout, Outline):
                yield from _outline(sheet, kind, layout)
            elif isinstance(layout, Positional | FixedWidth):
                yield from _first_row(sheet, kind, layout)


def _before_joining(row: Row) -> Row:
    """R and pandas tell two columns of one name apart as WEEK.x and WEEK.y, WEEK_x and WEEK_y, or WEEK and WEEK.1."""
    joined = [_JOINED.sub("", cell) for cell in row]
    counts = Counter(joined)
    names = [name if counts[name] > 1 else cell for cell, name in zip(row, joined, strict=True)]
    present = set(names)
    return [first if (first := _NUMBERED.sub("", name)) in present else name for name in names]


def _outline(sheet: Sheet, kind: Kind, layout: Outline) -> Iterator[Match]:
    cells = [" ".join(cell.split()) for row in sheet.head[:10] for cell in row]
    if all(any(re.search(marker, cell, re.I) for cell in cells) for marker in layout.markers):
        positions = {str(i): i for i in range(max(map(len, sheet.head)))}
        # Of a text file's readings, the one with the right delimiter has the most cells.
        yield Match(sheet, kind, layout, int(sheet.form == "parquet"), positions=positions, score=100 + len(cells))


def _first_row(sheet: Sheet, kind: Kind, layout: Positional | FixedWidth) -> Iterator[Match]:
    for number, row in enumerate(sheet.head):
        if isinstance(layout, FixedWidth):
            if re.match(layout.first_line, row[0]):
                yield Match(sheet, kind, layout, number, positions={"line": 0})
                return
        elif len(row) > 1 and re.match(layout.first_row, "|".join(cell.strip() for cell in row)[:_PATTERN_CHARACTERS]):
            positions = {name: position - 1 for name, position in layout.positions.items()}
            # A damaged first row is still data, and must not pass for a title.
            while number and sum(bool(_DATA_CELL.fullmatch(cell)) for cell in sheet.head[number - 1]) > 1:
                number -= 1
            above = sheet.head[number - 1][max(positions.values()) :][:1] if number else []
            if all(re.search(layout.last_header, header_key(cell)) for cell in above):
                yield Match(sheet, kind, layout, number, [""] * len(row), positions=positions)
            return


def _is_like(layout: Header, keys: set[str]) -> bool:
    found = [name for name, spellings in layout.spellings.items() if not keys.isdisjoint(spellings)]
    required = list(layout.spellings)[: len(layout.required)]
    held = sum(name in found for name in required)
    has_most = held == len(required) or (held >= 3 and held >= _NEAR_SHARE * len(required))
    if not has_most and not any(name in found for name in layout.telltale):
        return False
    return not layout.melt or sum(1 for _ in filter(re.compile(layout.melt).fullmatch, keys)) > 1


def _headers(sheet: Sheet, key_rows: list[Row], kind: Kind, layout: Header) -> Iterator[Match]:
    spellings = layout.spellings
    names = list(spellings)
    required, together = names[: len(layout.required)], names[len(names) - len(layout.together) :]
    for number, keys in enumerate(key_rows):
        present = set(keys)
        if not _is_like(layout, present) or not present.isdisjoint(map(header_key, layout.without)):
            continue
        found = {name: key for name in names for key in reversed(spellings[name]) if key in present}
        melted = tuple(i for i, key in enumerate(keys) if layout.melt and re.fullmatch(layout.melt, key))
        held = sum(name in found for name in required)
        has_group = 2 * sum(name in found for name in together) >= len(together)
        missing = [name for name in (*required, *(together if has_group else ())) if name not in found]
        if (kind.hint or kind.refusal) and missing:
            continue
        if missing and not melted and not _is_telling(set(found.values()), present, len(missing)):
            continue
        problem = f"looks like {kind.title}, but lacks the column {', '.join(missing)}." if missing else None
        positions = {name: keys.index(key) for name, key in found.items()}
        named = {key: name for name, key in found.items()}
        copies = tuple((named[key], i) for i, key in enumerate(keys) if key in named and i != positions[named[key]])
        below = [(n, row) for n, row in enumerate(sheet.head) if n > number and any(map(str.strip, row))]
        last_above, notes = number, tuple(map(header_key, layout.notes))
        while below and any(header_key(cell).startswith(notes) for cell in below[0][1]):
            last_above = below.pop(0)[0]
        labels = _labels(
            [row for _, row in below[:2] if not layout.is_typed], [*positions.values(), *melted], bool(melted)
        )
        skip = (below[0][0] if labels else last_above) + 1
        score = held - 2 * len(missing) + 100 * bool(melted and not kind.hint)
        header = _before_joining(sheet.head[number]) if melted else sheet.head[number]
        yield Match(sheet, kind, layout, skip, header, labels, positions, melted, score, problem, copies)
        if not problem:
            return


def _is_telling(shared: set[str], keys: set[str], missing: int) -> bool:
    """Whether a table that lacks some columns is meant as the kind: it has a rare one, or is the same but for one."""
    return not all(map(_COMMON_HEADER.fullmatch, shared)) or (missing == 1 and len(keys - shared - {""}) <= 1)


def near_fit(sheets: Sequence[Sheet], kinds: Sequence[Kind]) -> str:
    """For a file that is no input: the kind that has most of its columns in one row, if any has half."""
    tops = (sheet.head[: 1 if sheet.form == "parquet" else None] for sheet in sheets)
    rows = [{header_key(cell) for cell in row} for top in tops for row in top if len(row) > 1]
    fits = []
    for kind in kinds:
        for layout in kind.layouts:
            if kind.refusal or kind.hint or not isinstance(layout, Header) or layout.melt:
                continue
            required = list(layout.spellings.items())[: len(layout.required)]
            for keys in rows:
                missing = [name for name, spellings in required if keys.isdisjoint(spellings)]
                held = len(required) - len(missing)
                shared = {key for _, spellings in required for key in keys.intersection(spellings)}
                if not missing or held < max(2, len(missing)) or not keys.isdisjoint(map(header_key, layout.without)):
                    continue
                # One rare column does not make half of a kind's, with names that any table has for the rest.
                rare = [key for key in shared if not _COMMON_HEADER.fullmatch(key)]
                if len(rare) > 1 or (len(missing) == 1 and rare):
                    fits.append((held / len(required), held, kind.title, ", ".join(missing)))
    return "nearly fits {}, but lacks the column {}.".format(*max(fits)[2:]) if fits else ""


def is_near(sheets: Sequence[Sheet], kind: Kind) -> bool:
    """Whether a row has most of the kind's columns, and not just a telltale one."""
    layouts = [replace(layout, telltale=()) for layout in kind.layouts if isinstance(layout, Header)]
    rows = (set(map(header_key, row)) for sheet in sheets for row in sheet.head)
    return any(_is_like(layout, keys) for keys in rows for layout in layouts)


def _labels(rows: list[Row], used: list[int], is_expected: bool) -> Row:
    """A second header row has words in each column that is read, and no number or id anywhere."""
    if not rows or len(rows[0]) <= max(used) or any(map(_DATA_CELL.fullmatch, rows[0])):
        return []
    if not all(re.search("[A-Za-z]", rows[0][position]) for position in used):
        return []
    return rows[0] if is_expected or any(_DATA_CELL.fullmatch(cell) for row in rows[1:] for cell in row) else []
