"""The `--out` folder: its layout, its permissions and its lock."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import duckdb
from filelock import FileLock, Timeout

from housing_warehouse.common import engine
from housing_warehouse.common.errors import InputError
from housing_warehouse.common.sql import Connection

_MARKER = ".housing-warehouse"


@dataclass(frozen=True)
class Workspace:
    out: Path

    @property
    def warehouse(self) -> Path:
        return self.out / "housing.duckdb"

    @property
    def exports(self) -> Path:
        return self.out / "exports"

    @property
    def report(self) -> Path:
        return self.out / "report.html"

    @property
    def private(self) -> Path:
        return self.out / "private"

    @property
    def database(self) -> Path:
        return self.private / "working.duckdb"

    @property
    def geocodes(self) -> Path:
        """The only thing under `private` that cannot be built again from the input."""
        return self.private / "geocodes"

    @property
    def demo_marker(self) -> Path:
        """Exists if the last load to begin was the demo's, so that plain dbt may load the demo again."""
        return self.private / ".demo"

    @property
    def scratch(self) -> Path:
        """Emptied before and after each command, so that a killed one leaves nothing to clean up."""
        return self.private / "scratch"

    def connect(self, may_replace: bool = True) -> Connection:
        try:
            return engine.connect(self.private, self.database)
        except duckdb.IOException as error:
            if "not a valid DuckDB database" in str(error):
                if not may_replace:
                    advice = "To replace it, load your input again, with HOUSING_DATA or `housing-warehouse load`."
                    raise InputError(f"{self.database} is damaged. {advice}") from None
                # A run was killed while creating it. Everything in it can be built again.
                self.database.unlink()
                return engine.connect(self.private, self.database)
            if not self.database.exists():
                raise
            # DuckDB words a lock differently on each system, so its words are passed on, not read.
            raise InputError(
                f"{self.database} cannot be opened. If it is open in another program, close it first. {error}"
            ) from None


def is_workspace(folder: Path) -> bool:
    """The lock file alone would not do: some systems delete it on release. Older folders have no marker."""
    return any((folder / "private" / name).is_file() for name in (_MARKER, "working.duckdb", "lock"))


@contextmanager
def open_workspace(out: Path) -> Iterator[Workspace]:
    """Take sole use of `out`. Whatever is created meanwhile is owner-only until it is published."""
    workspace = Workspace(out.resolve())
    if workspace.out.is_file():
        raise InputError(f"--out {out} is a file. Give a folder.")
    workspace.private.mkdir(parents=True, exist_ok=True)
    workspace.private.chmod(0o700)
    lock = FileLock(workspace.private / "lock", mode=0o600, thread_local=False)
    try:
        lock.acquire(blocking=False)
    except Timeout:
        raise InputError(f"Another housing-warehouse command, or dbt, is already running in {out}.") from None
    umask = os.umask(0o077)
    try:
        (workspace.private / _MARKER).touch()
        shutil.rmtree(workspace.scratch, ignore_errors=True)
        shutil.rmtree(workspace.private / "spill", ignore_errors=True)
        workspace.scratch.mkdir()
        yield workspace
    finally:
        shutil.rmtree(workspace.scratch, ignore_errors=True)
        os.umask(umask)
        lock.release()
