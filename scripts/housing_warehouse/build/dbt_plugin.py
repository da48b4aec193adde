"""Named in profiles.yml, so that plain dbt opens the working database as the command does."""

from pathlib import Path
from typing import Any

from dbt.adapters.duckdb.credentials import DuckDBCredentials
from dbt.adapters.duckdb.plugins import BasePlugin
from dbt_common.exceptions import DbtRuntimeError

from housing_warehouse.common import engine
from housing_warehouse.common.sql import Connection


class Plugin(BasePlugin):
    def update_connection_config(self, creds: DuckDBCredentials, config: dict[str, Any]) -> None:
        database = Path(creds.path)
        if not database.exists():
            raise DbtRuntimeError("Nothing is loaded yet: run `housing-warehouse load --demo` (or `--data DIR`) first.")
        # No model relies on row order, and large tables are written faster without it.
        config.update(engine.settings(database.parent), preserve_insertion_order=False)

    def configure_connection(self, conn: Connection) -> None:
        engine.use_utc(conn)
        engine.add_functions(conn)
