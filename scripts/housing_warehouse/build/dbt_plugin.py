"""Named in profiles.yml, so that plain dbt checks the vars and opens the working database as the command does."""

import functools
import json
from datetime import UTC
from pathlib import Path
from typing import Any

import duckdb
from dbt.adapters.duckdb.credentials import DuckDBCredentials
from dbt.adapters.duckdb.plugins import BasePlugin
from dbt.flags import get_flags
from dbt_common.exceptions import DbtRuntimeError
from dbt_common.invocation import get_invocation_started_at

from housing_warehouse.build import release
from housing_warehouse.common import engine
from housing_warehouse.common.errors import WarehouseError
from housing_warehouse.common.project_files import PROJECT_DIR, project_files
from housing_warehouse.common.sql import Connection
from housing_warehouse.common.var_ranges import checked_vars


class Plugin(BasePlugin):
    def update_connection_config(self, creds: DuckDBCredentials, config: dict[str, Any]) -> None:
        database = Path(creds.path)
        if not database.exists():
            raise DbtRuntimeError("Nothing is loaded yet: run `housing-warehouse load --demo` (or `--data DIR`) first.")
        try:
            _project_and_vars()
            # No model relies on row order, and large tables are written faster without it.
            config.update(engine.settings(database.parent), preserve_insertion_order=False)
        except WarehouseError as error:
            raise DbtRuntimeError(str(error)) from None

    def configure_connection(self, conn: Connection) -> None:
        engine.use_utc(conn)
        engine.add_functions(conn)
        text = duckdb.sqltype("varchar")
        conn.create_function("describe_project", functools.cache(_describe_project), [text], text)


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
