"""The report's figures: one table for each file in queries/, which read the marts alone.

Those in queries/ read the published methods' marts, and only those in queries/extras/ read our additions.
"""

from itertools import groupby
from pathlib import Path
from typing import Any

import numpy as np

from housing_warehouse.common.sql import Connection, identifier
from housing_warehouse.publish.marts import has_extras

QUERIES = Path(__file__).parent / "queries"
_UNKNOWN = -(2**62)


def read_figures(connection: Connection) -> dict[str, Any]:
    """With the extras off their tables are empty, whatever an earlier build has left in the database."""
    with_extras = has_extras(connection)
    return {
        path.stem: _packed(connection, path.read_text(encoding="utf-8"))
        if with_extras or path.parent == QUERIES
        else {"length": 0, "columns": {}, "areas": {}}
        for path in sorted(QUERIES.rglob("*.sql"))
    }


def _packed(connection: Connection, query: str) -> dict[str, Any]:
    """A table by columns, in whole numbers, as js/data.js reads it.

    A decimal loses its point, and text stands once, in its column's `words`. A table that is ordered by a column
    `area` gives each area's range of rows instead, so that the page makes rows only for the place that it shows.
    """
    types = {name: kind for name, kind, *_ in connection.execute(f"describe {query}").fetchall()}
    listed = ", ".join(_whole(name, kind) for name, kind in types.items())
    columns = connection.execute(f"select {listed} from ({query})").fetchnumpy().values()
    table: dict[str, Any] = {"length": len(next(iter(columns))), "columns": {}, "areas": {}}
    for (name, kind), values in zip(types.items(), map(np.ma.asarray, columns), strict=True):
        if name == "area":
            start = 0
            for area, members in groupby(values.tolist()):
                table["areas"][area] = [start, start := start + len(list(members))]
        elif kind in ("VARCHAR", "DATE"):
            texts = values.tolist()
            words = {word: position for position, word in enumerate(dict.fromkeys(texts))}
            positions = np.ma.asarray(np.fromiter(map(words.__getitem__, texts), np.int64))
            table["columns"][name] = {"steps": _steps(positions), "words": list(words)}
        elif kind == "BOOLEAN":
            table["columns"][name] = {"steps": _steps(values), "words": [False, True, None]}
        else:
            table["columns"][name] = {"steps": _steps(values), "scale": _scale(kind)}
    return table


def _steps(values: np.ma.MaskedArray[Any, Any]) -> list[Any]:
    """Each value as its step from the last one known. A step that repeats is a pair of the step and its count."""
    is_known = ~np.ma.getmaskarray(values)
    steps = np.full(len(values), _UNKNOWN)
    steps[is_known] = np.diff(values.data[is_known].astype(np.int64), prepend=0)
    starts = np.flatnonzero(np.diff(steps, prepend=_UNKNOWN + 1))
    runs = zip(
        np.ma.masked_equal(steps[starts], _UNKNOWN).tolist(), np.diff(starts, append=len(steps)).tolist(), strict=True
    )
    return [step if count == 1 else [step, count] for step, count in runs]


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
