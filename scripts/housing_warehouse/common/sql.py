"""Quoting, so that names, paths and values stay text in SQL."""

import glob
from pathlib import Path
from typing import Any

import duckdb

Connection = duckdb.DuckDBPyConnection


def literal(text: object) -> str:
    return "'" + str(text).replace("'", "''") + "'"


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def spreadsheet_text(text: str) -> str:
    """SQL for text in a CSV. A spreadsheet would run what starts like a formula, and an apostrophe keeps it text."""
    return f"if(regexp_matches({text}, '^(\\s*[=+@-]|[\\t\\r])'), '''' || {text}, {text})"


def file_literal(path: Path) -> str:
    """A path for DuckDB's readers, which would otherwise expand `*`, `?` and `[`."""
    return literal(glob.escape(str(path)))


def parquet_scan(path: Path) -> str:
    # Without the option, a folder named like `year=2021` would add a column or replace one.
    return f"read_parquet({file_literal(path)}, hive_partitioning = false)"


def scalar(connection: Connection, query: str) -> Any:  # noqa: ANN401
    return connection.execute(query).fetchall()[0][0]


def records(connection: Connection, query: str) -> list[dict[str, Any]]:
    result = connection.execute(query)
    names = [column[0] for column in result.description]
    return [dict(zip(names, row, strict=True)) for row in result.fetchall()]
