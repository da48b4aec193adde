"""Named in profiles.yml, so that plain dbt checks the vars, takes the lock and loads the input as a command does."""

import atexit
import functools
import json
import os
import threading
from contextlib import ExitStack
from datetime import UTC
from pathlib import Path
from typing import Any

import duckdb
from dbt.adapters.duckdb.connections import DuckDBConnectionManager
from dbt.adapters.duckdb.credentials import DuckDBCredentials
from dbt.adapters.duckdb.plugins import BasePlugin
from dbt.flags import get_flags
from dbt_common.exceptions import DbtRuntimeError
from dbt_common.invocation import get_invocation_id, get_invocation_started_at

from housing_warehouse.build import plain_dbt, release
from housing_warehouse.common import engine
from housing_warehouse.common.errors import InputError, WarehouseError, plain_errors
from housing_warehouse.common.project_files import PROJECT_DIR, project_files
from housing_warehouse.common.sql import Connection
from housing_warehouse.common.var_ranges import checked_vars
from housing_warehouse.common.workspace import Workspace, open_workspace
from housing_warehouse.terminal.console import err

#: Set while a command runs dbt in its own process. The command has the lock, and has chosen the input.
run_by_command = threading.Event()
#: Plain dbt keeps the working database open until it exits, and so it keeps the lock.
_held = ExitStack()
atexit.register(_held.close)
atexit.register(DuckDBConnectionManager.close_all_connections)  # the last to be registered runs first


class Plugin(BasePlugin):
    def initialize(self, plugin_config: dict[str, Any]) -> None:
        #: By invocation. After a refusal each of dbt's threads tries to connect, and would read the input again.
        self._refusals: dict[str, str] = {}

    def update_connection_config(self, creds: DuckDBCredentials, config: dict[str, Any]) -> None:
        database = Path(creds.path).absolute()
        if refusal := self._refusals.get(get_invocation_id()):
            raise DbtRuntimeError(refusal)
        try:
            with plain_errors():
                _project_and_vars()
                # No model relies on row order, and large tables are written faster without it.
                config.update(engine.settings(database.parent), preserve_insertion_order=False)
                if not run_by_command.is_set():
                    _prepare(database)
        except WarehouseError as error:
            self._refusals[get_invocation_id()] = str(error)
            raise DbtRuntimeError(str(error)) from None

    def configure_connection(self, conn: Connection) -> None:
        engine.use_utc(conn)
        engine.add_functions(conn)
        text = duckdb.sqltype("varchar")
        conn.create_function("describe_project", functools.cache(_describe_project), [text], text)


def _prepare(database: Path) -> None:
    """Does for plain dbt what a command does before it runs dbt."""
    out = database.parent.parent
    if database != Workspace(out).database:
        if database.exists() and "HOUSING_DATA" not in os.environ:
            return
        raise InputError(f"Input is loaded only into OUT/private/working.duckdb, but the profile names {database}.")
    folders = plain_dbt.named_folders(out.resolve())
    _held.close()
    with ExitStack() as opened:
        workspace = opened.enter_context(open_workspace(out))
        plain_dbt.provide_input(workspace, folders)
        if plain_dbt.is_synthetic(workspace):
            # This is said last, because a build prints many screens.
            opened.callback(err.print, "SYNTHETIC: the input has synthetic files, so these results are not real.")
        _held.push(opened.pop_all())


def _project_and_vars() -> tuple[Path, dict[str, Any]]:
    """dbt may be running a copy of the project, and not the one beside this package."""
    flags = get_flags()  # type: ignore[no-untyped-call]
    project = Path(getattr(flags, "PROJECT_DIR", None) or PROJECT_DIR).resolve()
    return project, checked_vars(getattr(flags, "VARS", None) or {}, project)


def _describe_project(seed_roots: str) -> str:
    """What the hook `record_start` stores, as JSON. `seed_roots` lists the folders from which dbt will read seeds."""
    project, given = _project_and_vars()
    if others := [root for root in json.loads(seed_roots) if Path(root).resolve() != project]:
        raise DbtRuntimeError(f"dbt would read the seeds of {others[0]}. Run it once with --no-partial-parse.")
    described = release.describe(project, given)
    # dbt may have parsed a file before it was edited. With digests that match nothing, `publish` compares each model.
    started = get_invocation_started_at().replace(tzinfo=UTC).timestamp()
    if any(path.stat().st_ctime >= started for path in project_files(project)):
        described |= dict.fromkeys(("digest", "shared_digest"), "edited during the run")
    return json.dumps(
        {**described, "settings": [row._asdict() for row in release.settings(project, described["vars"])]}
    )
