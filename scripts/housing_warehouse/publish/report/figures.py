"""The report's figures: one table for each file in queries/, which read the marts alone."""

from itertools import groupby
from pathlib import Path
from typing import Any

from housing_warehouse.common.sql import Connection, identifier

QUERIES = Path(__file__).parent / "queries"


def read_figures(connection: Connection) -> dict[str, Any]:
    return {path.stem: _packed(connection, path.read_text(encoding="utf-8")) for path in sorted(QUERIES.glob("*.sql"))}


def _packed(connection: Connection, query: str) -> dict[str, Any]:
    """A table by columns, in whole numbers, as js/data.js reads it.

    A decimal loses its point, and text stands once, in its column's `words`. A table that is ordered by a column
    `area` gives each area's range of rows instead, so that the page makes rows only for the place that it shows.
    """
    types = {name: kind for name, kind, *_ in connection.execute(f"describe {query}").fetchall()}
    listed = ", ".join(_whole(name, kind) for name, kind in types.items())
    rows = connection.execute(f"select {listed} from ({query})").fetchall()
    table: dict[str, Any] = {"length": len(rows), "columns": {}, "areas": {}}
    for number, (name, kind) in enumerate(types.items()):
        values = [row[number] for row in rows]
        if name == "area":
            start = 0
            for area, members in groupby(values):
                table["areas"][area] = [start, start := start + len(list(members))]
        elif kind in ("VARCHAR", "DATE"):
            words = {word: position for position, word in enumerate(dict.fromkeys(values))}
            table["columns"][name] = {"steps": _steps([words[value] for value in values]), "words": list(words)}
        elif kind == "BOOLEAN":
            table["columns"][name] = {"steps": _steps(values), "words": [False, True, None]}
        else:
            table["columns"][name] = {"steps": _steps(values), "scale": _scale(kind)}
    return table


def _steps(values: list[int | None]) -> list[Any]:
    """Each value as its step from the last one known. A step that repeats is a pair of the step and its count."""
    steps: list[int | None] = []
    last = 0
    for value in values:
        steps.append(None if value is None else value - last)
        last = last if value is None else value
    packed: list[Any] = []
    for step, repeats in groupby(steps):
        count = len(list(repeats))
        packed.extend([[step, count]] if count > 2 else [step] * count)
    return packed


def _scale(kind: str) -> int:
    return int(10 ** int(kind.rstrip(")").split(",")[1])) if kind.startswith("DECIMAL") else 1


def _whole(name: str, kind: str) -> str:
    column = identifier(name)
    if kind == "DATE":
        return f"{column}::varchar"
    if kind == "BOOLEAN":
        return f"coalesce({column}::integer, 2)"
    if kind.startswith("DECIMAL"):
        return f"({column}::decimal(38, 6) * {_scale(kind)})::bigint"
    return column
