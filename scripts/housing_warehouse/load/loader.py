"""Finds, recognises and lands the files of the data folders."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

import duckdb

from housing_warehouse.build import build_state
from housing_warehouse.common.errors import FileError, InputError
from housing_warehouse.common.sql import Connection, parquet_scan
from housing_warehouse.common.workspace import Workspace
from housing_warehouse.load import foreign, mapping, own_exports
from housing_warehouse.load.inputs import KINDS
from housing_warehouse.load.inputs.payments import MAPPING, OWNERS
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

    def add(self, other: "Intake") -> None:
        self.landed += other.landed
        self.unrecognised += other.unrecognised
        self.errors += other.errors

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
    lines: list[mapping.Line] = []
    taken: dict[Source, tuple[list[mapping.Line], Intake]] = {}

    def take(source: Source) -> None:
        own_lines = [line for line in lines if line.names(source)]
        if source in taken and taken[source][0] == own_lines:
            return
        is_large = sample_above_bytes is not None and source.path.stat().st_size > sample_above_bytes
        try:
            outcome = _take_one(source, own_lines, store, SAMPLE_ROWS if is_large else None)
        except FileError as error:
            outcome = Intake(errors=[error])
        taken[source] = own_lines, outcome
        if any(each.kind == MAPPING.name for each in outcome.landed):
            lines[:] = mapping.read_lines((each for _, one in taken.values() for each in one.landed), store.connection)

    # Small files go first, so that an export's mapping is nearly always known by the time that it is opened.
    for done, file in enumerate(sorted(files, key=lambda one: one.path.lstat().st_size)):
        report(done, len(files), file.name)
        try:
            for source in unpack(file):
                take(source)
        except FileError as error:
            intake.errors.append(error)
    for source in sorted(taken, key=lambda one: one.label):
        take(source)
        intake.add(taken[source][1])
    intake.errors += mapping.unused(lines, [*files, *taken] if intake.errors else list(taken))
    return intake


def _take_one(source: Source, lines: Sequence[mapping.Line], store: Store, max_rows: int | None) -> Intake:
    sheets = open_sheets(source, store.connection, store.scratch)
    if lines:
        matches = mapping.mapped(source, sheets, lines)
        # The workbook may hold its own mapping.
        others = [sheet for sheet in sheets if sheet.name not in {match.sheet.name for match in matches}]
        matches += recognise(others, (MAPPING, OWNERS))
    elif export := own_exports.identify(source, sheets):
        return Intake(unrecognised=[export])
    else:
        matches = recognise(sheets, KINDS)
    added = [store.add(match, None if match.is_partial else max_rows) for match in matches if not match.kind.hint]
    if landed := [each for each in added if each.row_count]:
        return Intake(landed)
    if added:
        hint = f"is laid out as an input, but has no row of {' or '.join(match.kind.title for match in matches)}."
    elif matches:
        hint = matches[0].kind.hint or ""
    else:
        hint = foreign.hint(source.peek(4096), source.name) or near_fit(sheets, KINDS)
    return Intake(unrecognised=[replace(source, hint=hint)])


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
