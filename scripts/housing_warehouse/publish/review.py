"""Accounts for the loaded payments, and writes their holder's review, which stays under `private`."""

import codecs
import re
import shutil
from contextlib import suppress
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import count
from pathlib import Path
from typing import Any

from housing_warehouse.common.sql import Connection, identifier, literal, records, scalar, spreadsheet_text
from housing_warehouse.common.workspace import Workspace
from housing_warehouse.load.own_exports import SYNTHETIC_NOTE
from housing_warehouse.publish.marts import SYNTHETIC, has_own_program, is_synthetic
from housing_warehouse.publish.review_books import compare_with_books
from housing_warehouse.publish.review_decisions import may_replace, remember_written
from housing_warehouse.publish.review_sheets import ORDER_SET_ASIDE, ORDER_TO_FIX
from housing_warehouse.publish.review_workbook import write_workbook

WORKBOOK = "review.xlsx"
#: Each relation of the schema analysis that becomes a file, and the order of its rows.
_FILES = {
    "rows_to_fix": ORDER_TO_FIX,
    "possible_double_payments": "found_in, source_row, other_found_in, other_source_row",
    "dollars_by_fate": "file_name, grantee_id, is_counted desc, row_count desc, fate, problem",
    "dollars_by_zip": "zip5",
    "set_aside": ORDER_SET_ASIDE,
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
class OwnReview:
    #: The reconciliation's lines, over all files.
    lines: list[dict[str, Any]]
    unknown_statuses: list[Loss]
    findings: int
    new_findings: int
    to_fix: int
    workbook: Path
    #: Sentences on whether net cash ties to the books.
    books: list[str]
    set_aside: int


@dataclass(frozen=True)
class Review:
    payment_rows: int
    counted_rows: int
    #: Most rows first. None with the extras off, which leaves the reasons to the mart era_row_ledger.
    losses: list[Loss] | None
    #: None unless era_scope is own.
    own: OwnReview | None
    #: Whether some of the payments are not ERA's.
    has_own_program: bool
    #: Workbooks that were left as they are, because their decisions are saved nowhere else.
    unsaved: list[Path] = field(default_factory=list)


def review_folder(workspace: Workspace) -> Path:
    return workspace.private / "review"


def count_rows(connection: Connection) -> Review:
    """With the extras off there is no review. The files of an earlier one may hold decisions, and are left alone."""
    query = "select coalesce(sum(row_count), 0) from marts.era_row_ledger where aggregation = 'county_total' and "
    payments, counted = (
        scalar(connection, query + rows) for rows in ("fate <> 'not_a_payment'", "fate = 'aggregated'")
    )
    return Review(payments, counted, losses=None, own=None, has_own_program=False)


def write_review(connection: Connection, workspace: Workspace) -> Review:
    """Files of an earlier review go, so that none is stale. What the holder saved beside them stays."""
    staged, folder = workspace.scratch / "review", review_folder(workspace)
    staged.mkdir()
    folder.mkdir(mode=0o700, exist_ok=True)
    earlier = [path for path in sorted(folder.glob("review*.xlsx")) if re.fullmatch(r"review(-new\d*)?", path.stem)]
    unsaved = [path for path in earlier if not may_replace(path, connection)]
    own = None
    if scalar(connection, "select bool_or(setting = 'era_scope' and value = 'own') from marts.build_settings"):
        names = (WORKBOOK if n == 0 else f"review-new{n if n > 1 else ''}.xlsx" for n in count())
        own = _write_own(connection, staged, next(folder / name for name in names if folder / name not in unsaved))
    for path in set(earlier) - set(unsaved):
        path.unlink()
    if own:
        remember_written((staged / WORKBOOK).replace(own.workbook))
    for name in (SYNTHETIC_NOTE, *(f"{name}.csv" for name in _FILES)):
        if (staged / name).exists():
            (staged / name).replace(folder / name)
        else:
            (folder / name).unlink(missing_ok=True)
    with suppress(OSError):
        folder.rmdir()

    counted = scalar(connection, "select coalesce(sum(row_count), 0) from analysis.dollars_by_fate where is_counted")
    left_out = connection.execute("""
        select coalesce(problem, fate), sum(row_count) as row_count, sum(amount) from analysis.dollars_by_fate
        where not is_counted and fate <> 'not_a_payment' group by all order by row_count desc, 1""").fetchall()
    losses = [Loss(*row) for row in left_out]
    payments = counted + sum(loss.row_count for loss in losses)
    return Review(payments, counted, losses, own, has_own_program(connection), unsaved)


def _write_own(connection: Connection, staged: Path, workbook: Path) -> OwnReview:
    connection.execute("create or replace temporary table rows_to_fix as from analysis.rows_to_fix")
    for name in _FILES:
        _write(connection, name, staged / f"{name}.csv")
    labels = [SYNTHETIC.strip()] * is_synthetic(connection)
    for label in labels:
        (staged / SYNTHETIC_NOTE).write_text(label + "\n", encoding="utf-8")
    lines = records(
        connection,
        """select line, description, is_sum, sum(row_count) as row_count, sum(amount) as amount
        from analysis.reconciliation where line not in ('books_total', 'own_net_cash', 'unexplained')
        group by line, description, is_sum, place order by place, abs(sum(amount)) desc, line""",
    )
    books = compare_with_books(connection)
    write_workbook(connection, staged / WORKBOOK, labels, lines, books)
    statuses = connection.execute(
        """select unknown_status, count(*), coalesce(sum(amount), 0) from analysis.era_reviewed_payments
        where unknown_status is not null group by all order by 3 desc, 1"""
    ).fetchall()
    counts = "select count(*), count(*) filter (is_new), (select count(*) from rows_to_fix) from analysis.findings"
    findings, new, to_fix = connection.execute(counts).fetchall()[0]
    set_aside = scalar(connection, "select count(*) from analysis.set_aside")
    return OwnReview(lines, [Loss(*row) for row in statuses], findings, new, to_fix, workbook, books, set_aside)


def _write(connection: Connection, name: str, path: Path) -> None:
    relation = name if name == "rows_to_fix" else f"analysis.{name}"
    described = connection.execute(f"describe {relation}").fetchall()
    columns = ", ".join(_as_text(column) if kind == "VARCHAR" else identifier(column) for column, kind, *_ in described)
    plain = path.with_suffix(".tmp")
    query = f"select {columns} from (from {relation} order by {_FILES[name]})"
    connection.execute(f"copy ({query}) to {literal(plain)} (format csv)")
    with path.open("wb") as marked, plain.open("rb") as unmarked:
        marked.write(codecs.BOM_UTF8)  # without it, Excel garbles accented letters
        shutil.copyfileobj(unmarked, marked)


def _as_text(column: str) -> str:
    name = identifier(column)
    return f"if(regexp_full_match({name}, {literal(_CODE)}), '''' || {name}, {spreadsheet_text(name)}) as {name}"
