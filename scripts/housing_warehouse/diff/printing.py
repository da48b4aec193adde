"""Prints a comparison: settings, inputs, then each mart."""

import json
from collections.abc import Iterator
from typing import Any

from housing_warehouse.common.sql import literal
from housing_warehouse.diff.comparison import Comparison
from housing_warehouse.terminal.console import out

_INPUTS_SHOWN = 12
_COLUMNS_SHOWN = 6
_SEED_ROWS_SHOWN = 10
#: The sections on settings and inputs tell of these.
_OF_THE_BUILD = {"build_settings", "build_seed_rows", "build_inputs"}
#: Moves are ranked in the first of these columns that changed, or else in the number that changed in most rows.
_HEADLINES = [
    "sum_assistance_amount",
    "hsi",
    "pct_at_risk",
    "estimated_number_foreclosures",
    "estimated_foreclosure_rate",
]


def print_comparison(comparison: Comparison, top: int) -> None:
    for letter, side in (("A", comparison.a), ("B", comparison.b)):
        titles = ", ".join(label.partition(":")[0] for label in side.labels)
        out.print(f"{letter}: {side.path}" + f" ({titles})" * bool(titles))
    _section("Settings", list(_settings(comparison)))
    inputs = list(_inputs(comparison))
    more = len(inputs) - _INPUTS_SHOWN
    _section("Inputs", inputs[:_INPUTS_SHOWN] + [f"... and {more} more, which --csv lists."] * (more > 0))
    names = sorted((comparison.a.marts.keys() | comparison.b.marts.keys()) - _OF_THE_BUILD)
    marts = [list(_mart(comparison, name, top)) for name in names]
    lines = [line for each in marts for line in each]
    _section("Marts", lines + [f"{marts.count([])} other marts are the same."] * bool(lines))


def _section(title: str, lines: list[str]) -> None:
    out.print(f"{title}:" if lines else f"{title}: the same.")
    for line in lines:
        out.print(f"  {line}")


def _settings(comparison: Comparison) -> Iterator[str]:
    sides = {"a": comparison.a, "b": comparison.b}
    found = {
        name: {row["setting"]: row for row in comparison.rows(f"from {name}.marts.build_settings")}
        for name, side in sides.items()
        if "build_settings" in side.marts
    }
    for name in sorted(sides.keys() - found):
        yield f"{name.upper()} is from a release that recorded no settings, so they cannot be compared."
    if len(found) == 1:
        ((name, rows),) = found.items()
        changed = (row for row in rows.values() if not row["is_default"] and row["value"] != row["default_value"])
        yield from (
            f"{name.upper()} has {row['setting']} = {_value(row)}, which is not the default." for row in changed
        )
    if len(found) < len(sides):
        return
    for setting in sorted(found["a"].keys() | found["b"]):
        old, new = found["a"].get(setting), found["b"].get(setting)
        # A side with no row for an own weight used the seed's.
        either = new or old or {}
        unset = f"{either['default_value']} (the seed's)" if either["kind"] == "weight" else "not set"
        if not old or not new or old["value"] != new["value"]:
            yield f"{setting}: {_value(old) if old else unset} -> {_value(new) if new else unset}"
            yield from _seed_rows(comparison, setting)


def _seed_rows(comparison: Comparison, seed: str) -> Iterator[str]:
    """Rows that only A has, and only B, as `-` and `+`. An edited row is one of each."""
    prefix = f"{seed} | "
    rows = comparison.rows(
        f"""select change, row_key from differences
        where mart = 'build_seed_rows' and starts_with(row_key, {literal(prefix)}) order by row_key"""
    )
    for change, sign in (("removed", "-"), ("added", "+")):
        cells = [json.loads(row["row_key"].removeprefix(prefix)) for row in rows if row["change"] == change]
        for each in cells[:_SEED_ROWS_SHOWN]:
            yield f"  {sign} {', '.join(f'{name}: {value}' for name, value in each.items() if value is not None)}"
        if (more := len(cells) - _SEED_ROWS_SHOWN) > 0:
            yield f"  {sign} ... and {more} more, which --csv lists."


def _value(row: dict[str, Any]) -> str:
    if row["kind"] not in ("seed", "sql"):
        return str(row["value"]) + f" ({row['note']})" * bool(row["note"])
    if row["value"] == row["default_value"]:
        return f"{row['value'][:8]} (as released)"
    return f"{row['value'][:8]} ({row['note'] if row['kind'] == 'sql' else 'edited'})"


def _inputs(comparison: Comparison) -> Iterator[str]:
    """A file is known by its content, so one that only moved is the same."""
    a, b = (comparison.rows(f"from {side}.marts.build_inputs order by file_name, folder") for side in "ab")
    gone, new = (
        {(row["file_name"], row["content_hash"]): row for row in mine if row["content_hash"] not in hashes}
        for mine, hashes in ((a, {row["content_hash"] for row in b}), (b, {row["content_hash"] for row in a}))
    )
    for (name, _), row in new.items():
        if earlier := next((key for key in gone if key[0] == name), None):
            yield f"changed: {name} ({gone.pop(earlier)['row_count']:,} -> {row['row_count']:,} rows)"
        else:
            yield f"added: {name} ({row['kind']}, {_rows(row['row_count'])})"
    yield from (f"removed: {name} ({row['kind']}, {_rows(row['row_count'])})" for (name, _), row in gone.items())


def _mart(comparison: Comparison, name: str, top: int) -> Iterator[str]:
    mine = f"from differences where mart = {literal(name)}"
    (counts,) = comparison.rows(
        f"""select count(*) filter (change = 'added') as added, count(*) filter (change = 'removed') as removed,
        count(distinct row_key) filter (change = 'changed') as changed {mine}"""
    )
    said = [f"{_rows(count)} {change}" for change, count in counts.items() if count]
    if said := said + comparison.reshaped.get(name, []):
        yield f"{name}: {', '.join(said)}"
    columns = comparison.rows(
        f"""select column_name, count(*) as cells, count(difference) as moves {mine} and change = 'changed'
        group by column_name
        order by list_position({_HEADLINES}, column_name) nulls last, moves desc, cells desc, column_name"""
    )
    if columns:
        listed = ", ".join(f"{column['column_name']} {column['cells']:,}" for column in columns[:_COLUMNS_SHOWN])
        more = len(columns) - _COLUMNS_SHOWN
        yield f"  by column: {listed}" + f", and {more} more" * (more > 0)
        # Each county once, at its largest move.
        for move in comparison.rows(
            f"""select unnest(first(move order by abs(difference) desc, row_key)) from ({mine}) as move
            where change = 'changed' and column_name = {literal(columns[0]["column_name"])}
            group by coalesce(county_geoid, row_key)
            order by max(abs(difference)) desc nulls last, min(row_key) limit {top}"""
        ):
            by = "" if move["difference"] is None else f" ({move['difference']:+,.4g})"
            if abs(move["difference"] or 0) >= 1000:
                by = f" ({move['difference']:+,.0f})"
            place = f"{move['county_name']} [{move['row_key']}]" if move["county_name"] else f"[{move['row_key']}]"
            yield f"  {place}: {move['column_name']} {_figure(move['before'])} -> {_figure(move['after'])}{by}"
    for change in ("added", "removed"):
        if top and counts[change]:
            rows = comparison.rows(f"select distinct county_name {mine} and change = '{change}' order by all")
            if names := [row["county_name"] for row in rows if row["county_name"]]:
                yield f"  {change} in {'; '.join(names[:top])}" + f"; and {len(names) - top} more" * (len(names) > top)


def _rows(count: int) -> str:
    return f"{count:,} row{'s' * (count != 1)}"


def _figure(text: str | None) -> str:
    """Long fractions are cut short, and codes and money are left as they are."""
    if text is None:
        return "NULL"
    whole, point, fraction = text.removeprefix("-").partition(".")
    return f"{float(text):.6g}" if point and (whole + fraction).isdecimal() and len(fraction) > 4 else text
