"""Accounts for the loaded payments, and writes their holder's review as CSV files that stay under `private`."""

import codecs
import shutil
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from housing_warehouse.common.sql import Connection, identifier, literal, scalar, spreadsheet_text
from housing_warehouse.common.workspace import Workspace
from housing_warehouse.load.own_exports import SYNTHETIC_NOTE
from housing_warehouse.publish.marts import SYNTHETIC, has_own_program, is_synthetic

#: Each relation of the schema analysis that becomes a file, and the order of its rows.
_FILES = {
    "rows_to_fix": "found_in, source_row nulls first, field, problem_id, written_value",
    "possible_double_payments": "found_in, source_row, other_found_in, other_source_row",
    "dollars_by_fate": "file_name, grantee_id, is_counted desc, row_count desc, fate, problem",
    "dollars_by_zip": "zip5",
}
#: A spreadsheet drops a code's first zeros, rounds a long one, and reads 12E3 as a number and 3-14 as a date.
_CODE = r"0\d+|\d{12,}|\d+[eE]\d+|\d{1,4}[-/]\d{1,4}"


@dataclass(frozen=True)
class Loss:
    """Rows that are not counted, for one reason."""

    problem: str
    row_count: int
    amount: Decimal


@dataclass(frozen=True)
class Review:
    counted_rows: int
    #: Most rows first.
    losses: list[Loss]
    #: The rows of each file that was written, by its name. Empty unless era_scope is own.
    files: dict[str, int]
    #: Whether some of the payments are not ERA's.
    has_own_program: bool


def review_folder(workspace: Workspace) -> Path:
    return workspace.private / "review"


def write_review(connection: Connection, workspace: Workspace) -> Review:
    """Files of an earlier review go, so that none is stale. What the holder saved beside them stays."""
    staged, folder = workspace.scratch / "review", review_folder(workspace)
    staged.mkdir()
    files = {}
    if scalar(connection, "select bool_or(setting = 'era_scope' and value = 'own') from marts.build_settings"):
        files = {f"{name}.csv": _write(connection, name, staged / f"{name}.csv") for name in _FILES}
        if is_synthetic(connection):
            (staged / SYNTHETIC_NOTE).write_text(SYNTHETIC.strip() + "\n", encoding="utf-8")
    folder.mkdir(mode=0o700, exist_ok=True)
    for name in (SYNTHETIC_NOTE, *(f"{name}.csv" for name in _FILES)):
        if (staged / name).exists():
            (staged / name).replace(folder / name)
        else:
            (folder / name).unlink(missing_ok=True)
    with suppress(OSError):
        folder.rmdir()

    counted = scalar(connection, "select coalesce(sum(row_count), 0) from analysis.dollars_by_fate where is_counted")
    losses = connection.execute("""
        select coalesce(problem, fate), sum(row_count) as row_count, sum(amount) from analysis.dollars_by_fate
        where not is_counted group by all order by row_count desc, 1""").fetchall()
    return Review(counted, [Loss(*row) for row in losses], files, has_own_program(connection))


def _write(connection: Connection, name: str, path: Path) -> int:
    """Gives the number of rows."""
    described = connection.execute(f"describe analysis.{name}").fetchall()
    columns = ", ".join(_as_text(column) if kind == "VARCHAR" else identifier(column) for column, kind, *_ in described)
    plain = path.with_suffix(".tmp")
    query = f"select {columns} from (from analysis.{name} order by {_FILES[name]})"
    rows: int = scalar(connection, f"copy ({query}) to {literal(plain)} (format csv)")
    with path.open("wb") as marked, plain.open("rb") as unmarked:
        marked.write(codecs.BOM_UTF8)  # without it, Excel garbles accented letters
        shutil.copyfileobj(unmarked, marked)
    return rows


def _as_text(column: str) -> str:
    name = identifier(column)
    return f"if(regexp_full_match({name}, {literal(_CODE)}), '''' || {name}, {spreadsheet_text(name)}) as {name}"
