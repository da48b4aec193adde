"""Whether the working database holds a finished build of what is loaded.

dbt's hooks (macros/record_run.sql) keep each node's last status in `audit.node_status`.
"""

from dataclasses import dataclass

from housing_warehouse.common.errors import InputError, WarehouseError
from housing_warehouse.common.sql import Connection, identifier, scalar


@dataclass(frozen=True)
class Notice:
    severity: str
    method_name: str
    file_name: str | None
    message: str

    def __str__(self) -> str:
        return f"{self.file_name}: {self.message}" if self.file_name else self.message


def note_load(connection: Connection) -> None:
    """Different input makes every earlier result stale."""
    connection.execute("create schema if not exists audit")
    connection.execute("create table if not exists audit.node_status (node varchar, status varchar)")
    files = "select * exclude (landed_path) from raw.files"  # moving the --out folder changes no result
    connection.execute(f"create table if not exists audit.loaded as {files} limit 0")
    # Compared here and not in SQL, because another release may have stored other columns.
    before, now = (connection.execute(f"{query} order by all").fetchall() for query in ("from audit.loaded", files))
    if before != now:
        connection.execute("update audit.node_status set status = 'stale'")
    connection.execute(f"create or replace table audit.loaded as {files}")


def built(connection: Connection, schema: str) -> list[str]:
    """The tables of a schema that belong to the project as it is now, and were built from what is loaded."""
    query = """
        select table_name from information_schema.tables
        join audit.node_status on node = 'model.housing_warehouse.' || table_name
        where table_schema = ? and status = 'success' order by all"""
    return [row[0] for row in connection.execute(query, [schema]).fetchall()]


def require_finished(connection: Connection) -> None:
    query = "select split_part(node, '.', 3), status from audit.node_status order by all"
    is_loaded = scalar(connection, "select count(*) from duckdb_tables() where table_name = 'node_status'")
    statuses = connection.execute(query).fetchall() if is_loaded else []
    if failed := [name for name, status in statuses if status in ("error", "fail")]:
        raise WarehouseError(f"Nothing was published, because the last dbt run failed: {', '.join(failed[:5])}.")
    unfinished = [name for name, status in statuses if status not in ("success", "pass", "warn")]
    if unfinished or not statuses:
        such_as = f" ({', '.join(unfinished[:3])} and others)" if unfinished else ""
        raise InputError(f"Nothing was published: the loaded input is not fully built{such_as}. Run `dbt build`.")


def notices(connection: Connection) -> list[Notice]:
    query = "select severity, method_name, file_name, message from notices.{}"
    rows = (connection.execute(query.format(identifier(name))).fetchall() for name in built(connection, "notices"))
    return sorted((Notice(*row) for each in rows for row in each), key=lambda notice: (notice.method_name, str(notice)))
