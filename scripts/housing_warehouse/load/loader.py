"""Finds, recognises and lands the files of the data folders."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

import duckdb

from housing_warehouse.build import build_state
from housing_warehouse.common.errors import FileError, InputError
from housing_warehouse.common.sql import Connection, parquet_scan
from housing_warehouse.common.workspace import Workspace
from housing_warehouse.load.inputs import KINDS
from housing_warehouse.load.raw import define_raw
from housing_warehouse.load.recognise import recognise
from housing_warehouse.load.sheets import DAMAGED_PARQUET, open_sheets
from housing_warehouse.load.sources import Source, find_files, unpack
from housing_warehouse.load.store import Landed, Store
from housing_warehouse.terminal import console

SAMPLE_ROWS = 20_000


@dataclass
class Intake:
    landed: list[Landed] = field(default_factory=list)
    unrecognised: list[Source] = field(default_factory=list)
    errors: list[FileError] = field(default_factory=list)

    def raise_errors(self) -> None:
        if self.errors:
            raise InputError("\n".join(map(str, self.errors)))


def take_in(
    files: Sequence[Source],
    store: Store,
    report: console.Report = lambda *_: None,
    sample_above_bytes: int | None = None,
) -> Intake:
    """Land every file that can be used, and collect what is wrong with the others."""
    intake = Intake()
    for done, file in enumerate(files):
        report(done, len(files), file.name)
        try:
            is_large = sample_above_bytes is not None and file.path.stat().st_size > sample_above_bytes
            for source in unpack(file):
                matches = recognise(open_sheets(source, store.connection, store.scratch), KINDS)
                intake.landed += [
                    store.add(match, SAMPLE_ROWS if is_large and not match.melted else None) for match in matches
                ]
                if not matches:
                    intake.unrecognised.append(source)
        except FileError as error:
            intake.errors.append(error)
    return intake


def load(folders: Sequence[Path], workspace: Workspace) -> Intake:
    """All or nothing: with a bad file, schema `raw` stays as it was."""
    files = find_files(folders, skip=workspace.out)
    is_first = not workspace.database.exists()
    try:
        with workspace.connect() as connection:
            store = Store(workspace.private / "landed", workspace.scratch, connection)
            with console.progress("Reading files") as report:
                intake = take_in(files, store, report)
            intake.raise_errors()
            connection.begin()
            define_raw(connection, intake.landed, intake.unrecognised)
            build_state.note_load(connection)
            connection.commit()
            is_first = False
            store.keep_only(intake.landed)
    finally:
        if is_first:
            workspace.database.unlink(missing_ok=True)
    return intake


def find_damage(intake: Intake, connection: Connection) -> None:
    """Parquet input is copied without being decoded, so a damaged page first shows as a failed model."""
    for landed in intake.landed:
        try:
            connection.execute(f"select max(hash(columns(*))) from {parquet_scan(landed.path)}").fetchall()
        except (duckdb.Error, UnicodeError):
            landed.path.unlink()
            raise landed.source.error(DAMAGED_PARQUET) from None
