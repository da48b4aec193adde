"""Finds, recognises and lands the files of the data folders."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

import duckdb

from housing_warehouse.common.errors import FileError, InputError
from housing_warehouse.common.sql import Connection, parquet_scan
from housing_warehouse.common.workspace import Workspace
from housing_warehouse.load import foreign, mapping, own_exports
from housing_warehouse.load.guess import Guess, guess
from housing_warehouse.load.inputs import KINDS
from housing_warehouse.load.inputs.payments import DECISIONS, MAPPING, OWN_PAYMENTS, OWNERS, PHPDF
from housing_warehouse.load.late_headers import late_header
from housing_warehouse.load.raw import define_raw
from housing_warehouse.load.recognise import is_near, near_fit, recognise
from housing_warehouse.load.remarks import Remark, remarks
from housing_warehouse.load.sheets import DAMAGED_PARQUET, Sheet, open_sheets
from housing_warehouse.load.sources import Source, find_files, unpack
from housing_warehouse.load.store import Landed, Store
from housing_warehouse.terminal import console

SAMPLE_ROWS = 20_000
_HINTS_SHOWN = 3


@dataclass
class Intake:
    landed: list[Landed] = field(default_factory=list)
    unrecognised: list[Source] = field(default_factory=list)
    errors: list[FileError] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)
    guesses: list[Guess] = field(default_factory=list)

    def add(self, other: "Intake") -> None:
        self.landed += other.landed
        self.unrecognised += other.unrecognised
        self.errors += other.errors
        self.remarks += other.remarks
        self.guesses += other.guesses

    def raise_errors(self) -> None:
        if self.errors:
            raise InputError("\n".join(map(str, self.errors)))

    def unused_lines(self) -> list[str]:
        """A line for each file that is no input. A notice reports this project's own exports, by folder."""
        unknown = (source for source in self.unrecognised if not source.is_own_export and not source.hint)
        return sorted([*self.hint_lines(), *(f"{source.label}: not recognised" for source in unknown)])

    def hint_lines(self) -> list[str]:
        """Many files with one hint, such as the other tables of an agency's download, share a line."""
        by_hint = defaultdict(list)
        for source in self.unrecognised:
            if source.hint:
                by_hint[source.hint].append(source.label)
        return [
            f"{label}: {hint}"
            for hint, labels in by_hint.items()
            for label in (labels if len(labels) <= _HINTS_SHOWN else [f"{labels[0]}, like {len(labels) - 1} more"])
        ]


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
    all_sheets = open_sheets(source, store.connection, store.scratch)
    sheets = [sheet for sheet in all_sheets if not sheet.is_hidden]
    if lines:
        matches = mapping.mapped(source, sheets, lines)
        # The workbook may hold its own mapping.
        others = [sheet for sheet in sheets if sheet.name not in {match.sheet.name for match in matches}]
        matches += recognise(others, (MAPPING, OWNERS))
    elif export := own_exports.identify(source, sheets):
        return Intake(unrecognised=[export])
    else:
        try:
            matches = recognise(sheets, KINDS)
        except FileError as error:
            return _in_place_of(error, source, sheets)
    used = [match for match in matches if not match.kind.hint]
    added = [store.add(match, None if match.is_partial else max_rows) for match in used]
    if landed := [each for each in added if each.row_count or each.kind == DECISIONS.name]:
        return Intake(landed, remarks=remarks(all_sheets, used))
    if added:
        hint = f"is laid out as an input, but has no row of {' or '.join(match.kind.title for match in matches)}."
    elif matches:
        hint = matches[0].kind.hint or ""
    elif guessed := guess(source, sheets):
        return Intake(unrecognised=[replace(source, hint=guessed.hint)], guesses=[guessed])
    else:
        hidden = [sheet.name for sheet in all_sheets if sheet.is_hidden and sheet.head]
        hint = foreign.hint(source.peek(4096), source.name) or near_fit(sheets, KINDS)
        hint = hint or next(filter(None, (late_header(sheet, _starts_input) for sheet in sheets)), "")
        hint = hint or f"shows no input, and its hidden sheets are not read: {', '.join(hidden)}." * bool(hidden)
    return Intake(unrecognised=[replace(source, hint=hint)])


def _starts_input(sheet: Sheet) -> bool:
    """Whether the sheet's first row is the header of some input, or of what looks like payments."""
    guessed = guess(sheet.source, [sheet])
    try:
        return bool(guessed and guessed.headers) or any(match.header for match in recognise([sheet], KINDS))
    except FileError:
        return False


def _in_place_of(error: FileError, source: Source, sheets: Sequence[Sheet]) -> Intake:
    """An export may share a column with some kind by chance. With most of Treasury's, it is meant as Treasury's."""
    guessed = guess(source, sheets)
    if not guessed:
        return Intake(errors=[error])
    if is_near(sheets, OWN_PAYMENTS) or is_near(sheets, PHPDF):
        advice = "If it is an export of your own, `housing-warehouse check` prints a mapping to save."
        return Intake(errors=[source.error(f"{error.cause} {advice}")], guesses=[guessed])
    return Intake(unrecognised=[replace(source, hint=guessed.hint)], guesses=[guessed])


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
            define_raw(connection, intake.landed, intake.unrecognised, intake.remarks)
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
