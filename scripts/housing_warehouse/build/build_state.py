"""Whether the working database holds a finished build of what is loaded, by the project as it is now.

dbt's hooks (macros/record_run.sql) keep each node's last status, and what it was made from, in `audit.node_status`.
"""

import json
import shlex
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from housing_warehouse.build import project_parts
from housing_warehouse.build.project_parts import Parts
from housing_warehouse.common.errors import InputError, WarehouseError
from housing_warehouse.common.project_files import PROJECT_DIR, default_vars
from housing_warehouse.common.sql import Connection, identifier, records, scalar

_MOST_NAMED = 6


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
    for column in ("schema_name", "table_name"):  # the first release stored neither
        connection.execute(f"alter table audit.node_status add column if not exists {column} varchar")
    files = "select * exclude (landed_path) from raw.files"  # moving the --out folder changes no result
    connection.execute(f"create table if not exists audit.loaded as {files} limit 0")
    # Compared here and not in SQL, because another release may have stored other columns.
    before, now = (connection.execute(f"{query} order by all").fetchall() for query in ("from audit.loaded", files))
    if before != now:
        connection.execute("update audit.node_status set status = 'stale'")
    connection.execute(f"create or replace table audit.loaded as {files}")


def built(connection: Connection, schema: str) -> list[str]:
    """The relations of a schema that belong to the project as it is now, and were built from what is loaded."""
    query = """
        select table_name from information_schema.tables join audit.node_status using (table_name)
        where table_catalog = current_database() and table_schema = ? and schema_name = table_schema
            and status = 'success'
        order by all"""
    return [row[0] for row in connection.execute(query, [schema]).fetchall()]


def notices(connection: Connection) -> dict[str, list[Notice]]:
    """Each notice model's rows."""
    query = "select severity, method_name, file_name, message from notices.{} order by all"
    return {
        name: [Notice(*row) for row in connection.execute(query.format(identifier(name))).fetchall()]
        for name in built(connection, "notices")
        if name.endswith("_notices")
    }


def require_finished(connection: Connection) -> None:
    """Raises, saying what to run, unless each node was built from the present input, files and vars."""
    if not scalar(
        connection, "select count(*) from duckdb_tables() where (schema_name, table_name) = ('audit', 'last_run')"
    ):
        raise InputError("Nothing was published: the loaded input is not fully built. Run `dbt build`.")
    nodes = records(connection, "from audit.node_status order by node")
    if failed := [node["node"].split(".")[2] for node in nodes if node["status"] in ("error", "fail")]:
        raise WarehouseError(f"Nothing was published, because the last dbt run failed: {', '.join(failed[:5])}.")
    run = json.loads(scalar(connection, "select project from audit.last_run"))
    project = Path(run["project_dir"])
    project = project if (project / "dbt_project.yml").exists() else PROJECT_DIR
    now = project_parts.made_from(project, {**default_vars(project), **run["given_vars"]})

    changes = {node["name"]: list(_changes(node, now.get(node["name"]))) for node in nodes}
    # These were absent from the last run, or disabled in it.
    changes |= {name: [f"{name} is new"] for name in now.keys() - changes if now[name] != run["made_from"].get(name)}
    unfinished = [node["name"] for node in nodes if node["status"] not in ("success", "pass", "warn")]
    reasons = sorted({change for each in changes.values() for change in each})
    if unfinished:
        reasons.append(f"the loaded input is not fully built ({_some(unfinished, ', ')})")
    if reasons:
        first = _first(nodes, {*unfinished, *(name for name, each in changes.items() if each)})
        is_selectable = len(first) <= _MOST_NAMED and run["made_from"].keys() <= now.keys()
        flags = [f"--select {name}+" for name in first if is_selectable]
        flags += [f"--vars {shlex.quote(json.dumps(run['given_vars']))}"] * bool(run["given_vars"])
        raise InputError(
            f"Nothing was published: {_some(reasons, '; ')}.\nRun `{' '.join(['dbt build', *flags])}` and publish, "
            f"or `{' '.join(['housing-warehouse build', *flags])}` with your --data or --demo."
        )


def _changes(node: dict[str, Any], now: Parts | None) -> Iterator[str]:
    """A generic test has no file, and so no parts: its model's YAML stands for it."""
    then: Parts | None = json.loads(node["made_from"] or "null")
    if then is None:
        return
    if now is None:
        yield f"{node['name']} was removed"
        return
    for part in then.keys() | now.keys():
        if then.get(part) == now.get(part):
            continue
        if not part.startswith("var "):
            yield f"the {part} changed"
        elif not node["node"].startswith("test."):
            yield f"the {part} was {then.get(part, 'not set')} and is now {now.get(part, 'not set')}"


def _first(nodes: list[dict[str, Any]], stale: set[str]) -> list[str]:
    """The stale nodes that lie below no other, so that `name+` selects all the rest."""
    names = {node["node"]: node["name"] for node in nodes}
    parents = {node["name"]: {names.get(parent) for parent in node["parents"]} for node in nodes}
    below: set[str] = set()
    while more := {name for name, above in parents.items() if above & (stale | below)} - below:
        below |= more
    return sorted(stale - below)


def _some(texts: list[str], separator: str) -> str:
    more = len(texts) - _MOST_NAMED
    return separator.join(texts[:_MOST_NAMED]) + f"{separator}and {more} more" * (more > 0)
