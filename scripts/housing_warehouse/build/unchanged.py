"""Notes what a build read and wrote, so that the next can tell that it has nothing to do.

A file outside the project is known by its size, inode and two times. Any write changes the last of these, whatever
is done to the first.
"""

import json
import sys
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass
from importlib import metadata
from pathlib import Path
from typing import Any

from housing_warehouse.build import release
from housing_warehouse.common.project_files import COUNTY_LIST, PACKAGE_DIR, PROJECT_DIR, digest
from housing_warehouse.common.workspace import Workspace
from housing_warehouse.load.sources import find_files

_ENGINES = ("duckdb", "dbt-core", "dbt-duckdb", "ftfy", "python-calamine")


@dataclass(frozen=True)
class Stamp:
    """Digests of the code, project and vars; of the input; of the working database; and of what is published."""

    recipe: str
    inputs: str
    database: str
    outputs: str


def recipe(variables: Mapping[str, Any], unit_tests: bool) -> str:
    return digest(repr((release.describe(PROJECT_DIR, variables), code(), unit_tests)))


def code() -> str:
    """A digest of this package, and of the libraries that a result depends on."""
    files = (path for path in sorted(PACKAGE_DIR.rglob("*")) if path.is_file() and path.suffix != ".pyc")
    contents = [(str(path), digest(path.read_bytes())) for path in (*files, COUNTY_LIST)]
    versions = [sys.version, *map(metadata.version, _ENGINES)]
    return digest(repr((contents, versions)))


def inputs(workspace: Workspace, folders: Sequence[Path]) -> str:
    """With no folder, the input is the demo's, which the recipe fixes."""
    found = find_files(folders, skip=workspace.out)
    stored = sorted(workspace.geocodes.rglob("*"))
    return digest(repr([source.label for source in found]) + _states([*(source.path for source in found), *stored]))


def stamp(workspace: Workspace, recipe: str, inputs: str) -> Stamp:
    landed = sorted((workspace.private / "landed").glob("*.parquet"))
    database = [workspace.database, workspace.database.with_suffix(".duckdb.wal"), *landed]
    review = sorted((workspace.private / "review").glob("*.csv"))
    outputs = [workspace.warehouse, workspace.report, *sorted(workspace.exports.glob("*")), *review]
    # The review's workbook is there to be written in, so only its absence counts.
    has_workbook = any((workspace.private / "review").glob("review*.xlsx"))
    return Stamp(recipe, inputs, _states(database), _states(outputs) + "+" * has_workbook)


def last(workspace: Workspace) -> tuple[Stamp | None, list[str]]:
    """The stamp of the last build, and the warnings that it ended with."""
    try:
        stored = json.loads(_path(workspace).read_text(encoding="utf-8"))
        return Stamp(**stored["stamp"]), list(stored["warnings"])
    except (OSError, ValueError, TypeError, KeyError):
        return None, []


def remember(workspace: Workspace, built: Stamp, warnings: Sequence[str]) -> None:
    _path(workspace).write_text(json.dumps({"stamp": asdict(built), "warnings": warnings}), encoding="utf-8")


def _path(workspace: Workspace) -> Path:
    return workspace.private / "last_build.json"


def _states(paths: Iterable[Path]) -> str:
    found = ((str(path), path.stat()) for path in paths if path.is_file())
    return digest(repr([(name, s.st_size, s.st_ino, s.st_mtime_ns, s.st_ctime_ns) for name, s in found]))
