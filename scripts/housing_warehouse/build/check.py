"""Looks the input over without building, and without leaving anything behind."""

import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from housing_warehouse.build.aside import querying
from housing_warehouse.build.build_state import Notice
from housing_warehouse.common import engine
from housing_warehouse.common.errors import InputError
from housing_warehouse.common.project_files import PROJECT_DIR, default_vars
from housing_warehouse.common.sql import Connection
from housing_warehouse.common.temporary import private_folder
from housing_warehouse.load.guess import to_save
from housing_warehouse.load.inputs import KINDS
from housing_warehouse.load.loader import Intake, take_in
from housing_warehouse.load.raw import define_raw
from housing_warehouse.load.sources import find_files
from housing_warehouse.load.store import Store
from housing_warehouse.terminal import summary
from housing_warehouse.terminal.console import out

SAMPLE_ABOVE_BYTES = 30 * 2**20
_OWNERS = "stg_corrections__payment_files"


@contextmanager
def trial_load(
    folders: Sequence[Path], sample_above_bytes: int | None = None, scratch: Path | None = None
) -> Iterator[tuple[Intake, Connection]]:
    """Load into an owner-only temporary folder, and give a connection that has schema `raw`."""
    with tempfile.TemporaryDirectory(prefix="housing-warehouse-", dir=scratch) as name:
        private = Path(name)
        with engine.connect(private) as connection:
            intake = take_in(
                find_files(folders),
                Store(private / "landed", private, connection),
                sample_above_bytes=sample_above_bytes,
            )
            define_raw(connection, intake.landed, intake.unrecognised, intake.remarks)
            yield intake, connection


def check(folders: Sequence[Path], variables: Mapping[str, Any]) -> None:
    find_files(folders)  # a missing folder is reported before dbt starts
    titles = {kind.name: kind.title for kind in KINDS}
    with_extras, folder = {**default_vars(), **variables}["with_extras"], PROJECT_DIR / "models"
    paths = folder.rglob("*_input_notices.sql")
    models = sorted(path.stem for path in paths if with_extras or not path.is_relative_to(folder / "extras"))
    with (
        private_folder() as scratch,
        querying(models + [_OWNERS] * with_extras, variables, scratch) as query,
        trial_load(folders, SAMPLE_ABOVE_BYTES, scratch) as (intake, connection),
    ):
        found = query(connection)
    owners = found.pop(_OWNERS, [])
    # Someone with an export of their own is not asked for ERA's files.
    is_own_program = bool(intake.guesses) or any(row["place_geoid"] for row in owners)
    rows = sorted((row for each in found.values() for row in each), key=lambda row: row["method_name"])
    notices = [Notice.of(row) for row in rows]
    first_names: dict[Path, str] = {}
    for landed in intake.landed:
        label = landed.source.label + (f" [{landed.sheet}]" if landed.sheet else "")
        if first_names.setdefault(landed.path, label) != label:
            size = f"the same as {first_names[landed.path]}, so read once"
        else:
            size = f"{landed.row_count:,} rows" + (" checked, from the top of a large file" * landed.is_sample)
        out.print(f"{label}: {titles[landed.kind]}, {size}{', synthetic' * landed.source.is_synthetic}")
    for line in intake.unused_lines():
        out.print(line)
    summary.print_lacks(intake, is_own_program, with_extras)
    summary.print_notices((notice for notice in notices if notice.severity != "error"), is_own_program)
    for line in to_save(intake.guesses):
        out.print(line)
    if errors := [*intake.errors, *(notice for notice in notices if notice.severity == "error")]:
        raise InputError("\n".join(map(str, errors)))
