"""What the commands say when they end."""

from collections.abc import Iterable, Sequence
from itertools import groupby

from housing_warehouse.build.build_state import Notice
from housing_warehouse.common.workspace import Workspace
from housing_warehouse.load.inputs import METHODS
from housing_warehouse.load.loader import Intake
from housing_warehouse.terminal.console import out

_NOTICES_SHOWN = 20


def print_intake(intake: Intake) -> None:
    distinct = {landed.path: landed for landed in intake.landed}
    files = len({landed.source.label for landed in intake.landed})
    read = len({landed.source.label for landed in intake.landed if landed.was_read})
    reused = f", {files - read} of them unchanged or repeated, and not read again" if read < files else ""
    out.print(f"Loaded {sum(each.row_count for each in distinct.values()):,} rows from {files} files{reused}.")
    if synthetic := len({landed.source.label for landed in intake.landed if landed.source.is_synthetic}):
        out.print(f"SYNTHETIC: {synthetic} of the files are synthetic, and so are the results that rest on them.")
    print_lacks(intake)
    if intake.unrecognised:
        out.print(f"Not recognised: {', '.join(source.label for source in intake.unrecognised)}")


def print_lacks(intake: Intake) -> None:
    present = {landed.kind for landed in intake.landed}
    for method, kinds in METHODS.items():
        lacking = [kind.title for kind in kinds if kind.is_lacking(present)]
        out.print(f"  {method} lacks: {'; '.join(lacking)}." if lacking else f"  {method} has its inputs.")


def print_notices(notices: Iterable[Notice], limit: int | None = _NOTICES_SHOWN) -> None:
    for method, group in groupby(notices, key=lambda notice: notice.method_name):
        listed = list(group)
        for notice in listed[:limit]:
            out.print(f"{notice.severity.capitalize()} ({method}): {notice}")
        if limit and len(listed) > limit:
            out.print(f"... and {len(listed) - limit} more for {method}, in the mart build_notices.")


def print_published(workspace: Workspace, row_counts: Sequence[tuple[str, int]]) -> None:
    filled = [f"{name} ({rows:,})" for name, rows in row_counts if rows]
    out.print(f"Published {len(row_counts)} marts. Rows: {', '.join(filled) or 'none'}.")
    for path in (workspace.warehouse, workspace.exports, workspace.report):
        if path.exists():
            out.print(f"  {path}")
    out.print(f"Payment rows stay in {workspace.private}. Do not share that folder.")
