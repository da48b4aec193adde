"""Chooses the input of a dbt run that no command started: HOUSING_DATA, else what is loaded, else the demo."""

import os
import sys
from contextlib import redirect_stdout
from pathlib import Path

from housing_warehouse.build import pipeline, unchanged
from housing_warehouse.common import engine
from housing_warehouse.common.errors import InputError
from housing_warehouse.common.sql import Connection, literal, scalar
from housing_warehouse.common.workspace import Workspace
from housing_warehouse.load.raw import define_raw
from housing_warehouse.load.sources import find_files
from housing_warehouse.terminal import console, summary
from housing_warehouse.terminal.options import data_folders

_IN_RAW = "database_name = current_database() and schema_name = 'raw'"
_ADVICE = (
    "The demo is not loaded in its place. Set HOUSING_DATA to the folder of your input, "
    "or run `housing-warehouse load --demo` if you want the demo."
)


def named_folders(out: Path) -> list[Path]:
    """The folders in HOUSING_DATA. An empty value or folder is most likely a script's mistake, or an unmounted disk."""
    if "HOUSING_DATA" not in os.environ:
        return []
    names = filter(None, os.environ["HOUSING_DATA"].split(os.pathsep))
    folders = [Path(os.path.expanduser(name)).absolute() for name in names]  # noqa: PTH111 (Path's raises)
    if not folders:
        raise InputError("HOUSING_DATA is set, but names no folder. Give a folder, or unset it.")
    for folder in data_folders(folders, False, out, "HOUSING_DATA"):
        if not find_files([folder], skip=out):
            raise InputError(f"HOUSING_DATA {folder}: the folder has no files.")
    return folders


def provide_input(workspace: Workspace, folders: list[Path]) -> None:
    if folders:
        _load_if_changed(workspace, folders)
    elif _needs_demo(workspace):
        console.err.print("HOUSING_DATA is not set and none of your input is loaded, so the synthetic demo is used.")
        _load(workspace, [])


def is_synthetic(workspace: Workspace) -> bool:
    with workspace.connect() as connection:
        return bool(scalar(connection, "select count(*) from raw.files where is_synthetic and kind is not null"))


def _load(workspace: Workspace, folders: list[Path]) -> None:
    # Programs read dbt's and sqlfluff's standard output.
    with redirect_stdout(sys.stderr):
        summary.print_intake(pipeline.load_step(workspace, folders, demo=not folders))


def _load_if_changed(workspace: Workspace, folders: list[Path]) -> None:
    """The stamp is a comment on `raw.files`, which any other load replaces, comment and all."""
    stamp = f"Loaded from HOUSING_DATA: {unchanged.code()} {unchanged.inputs(workspace, folders)} {workspace.out}"
    if workspace.database.exists():
        with workspace.connect() as connection:
            comments = f"select list(comment) from duckdb_tables() where {_IN_RAW} and table_name = 'files'"
            if scalar(connection, comments) == [stamp] and not _fault(workspace, connection):
                console.err.print("The files in HOUSING_DATA are unchanged, and are not read again.")
                return
    _load(workspace, folders)
    with workspace.connect() as connection:
        connection.execute(f"comment on table raw.files is {literal(stamp)}")


def _needs_demo(workspace: Workspace) -> bool:
    """Refuses if the input cannot be used as it is loaded, and may have been the user's own."""
    is_demo = workspace.demo_marker.exists()
    if workspace.database.exists():
        with workspace.connect(may_replace=is_demo) as connection:
            if ("files", "folder") in _layout(connection):
                if not (fault := _fault(workspace, connection)):
                    return False
                # An earlier release leaves no marker, and removes none.
                only_demo = "select bool_and(split_part(folder, '/', 1) = 'synthetic_demo') from raw.files"
                if scalar(connection, only_demo) and (workspace.private / "synthetic_demo").is_dir():
                    return True
                raise InputError(f"The input in {workspace.out} must be loaded again, because {fault}. {_ADVICE}")
    kept = (workspace.warehouse, workspace.exports, workspace.report, workspace.geocodes, workspace.database)
    traces = [*filter(Path.exists, kept), *workspace.private.glob("review/*"), *workspace.private.glob("landed/*")]
    if traces and not is_demo:
        raise InputError(f"No input is loaded in {workspace.out}, but {traces[0]} may be from your own. {_ADVICE}")
    return True


def _fault(workspace: Workspace, connection: Connection) -> str | None:
    """Why the models could not read what is loaded."""
    with engine.connect(workspace.private) as empty:
        define_raw(empty, [], [])
        if not _layout(empty) <= _layout(connection):
            return "another release loaded it"
    paths = connection.execute("select landed_path from raw.files where landed_path is not null").fetchall()
    if not all(Path(path).exists() for (path,) in paths):
        return "its private copy was moved or deleted"
    return None


def _layout(connection: Connection) -> set[tuple[str, str]]:
    return set(connection.execute(f"select table_name, column_name from duckdb_columns() where {_IN_RAW}").fetchall())
