"""Finds, recognises and lands the files of the data folders."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

import duckdb

from housing_warehouse.build import build_state
from housing_warehouse.common.errors import FileError, InputError
from housing_warehouse.common.sql import Connection, parquet_scan
from housing_warehouse.common.workspace import Workspace
from housing_warehouse.load import foreign, own_exports
from housing_warehouse.load.inputs import KINDS
from housing_warehouse.load.raw import define_raw
from housing_warehouse.load.recognise import near_fit, recognise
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

    def unused_lines(self) -> list[str]:
        """A line for each file that is no input. A notice reports this project's own exports, by folder."""
        others = (source for source in self.unrecognised if not source.is_own_export)
        return [f"{source.label}: {source.hint or 'not recognised'}" for source in others]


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
                _take_one(source, store, SAMPLE_ROWS if is_large else None, intake)
        except FileError as error:
            intake.errors.append(error)
    return intake


def _take_one(source: Source, store: Store, max_rows: int | None, intake: Intake) -> None:
    sheets = open_sheets(source, store.connection, store.scratch)
    if export := own_exports.identify(source, sheets):
        intake.unrecognised.append(export)
        return
    matches = recognise(sheets, KINDS)
    added = [store.add(match, None if match.is_partial else max_rows) for match in matches if not match.kind.hint]
    if landed := [each for each in added if each.row_count]:
        intake.landed += landed
        return
    if added:
        hint = f"is laid out as an input, but has no row of {' or '.join(match.kind.title for match in matches)}."
    elif matches:
        hint = matches[0].kind.hint or ""
    else:
        hint = foreign.hint(source.peek(4096), source.name) or near_fit(sheets, KINDS)
    intake.unrecognised.append(replace(source, hint=hint))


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
