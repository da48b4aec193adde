"""Has dbt build a few models in a database of their own, so that the last build can still be published."""

import tempfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

from housing_warehouse.build.dbt_start import dbt_started
from housing_warehouse.common import engine
from housing_warehouse.common.errors import InputError, WarehouseError
from housing_warehouse.common.sql import Connection, identifier, literal, records
from housing_warehouse.common.workspace import Workspace
from housing_warehouse.load.inputs import KINDS

Rows = dict[str, list[dict[str, Any]]]


def query_models(workspace: Workspace, models: Sequence[str], variables: Mapping[str, Any] | None = None) -> Rows:
    """Each model's rows, in order, from the input that is loaded in the workspace."""
    if not workspace.database.exists():
        raise InputError(f"Nothing is loaded in {workspace.out}. Give --data DIR.")
    with querying(models, variables or {}, workspace.scratch) as query, workspace.connect() as connection:
        return query(connection)


@contextmanager
def querying(
    models: Sequence[str], variables: Mapping[str, Any], scratch: Path | None = None
) -> Iterator[Callable[[Connection], Rows]]:
    """Gives a function that does the same from a connection's schema `raw`. dbt starts up until that is called."""
    with tempfile.TemporaryDirectory(prefix="housing-warehouse-", dir=scratch) as name, ExitStack() as start:
        aside = Workspace(Path(name))
        aside.private.mkdir()
        start.enter_context(dbt_started(aside, variables))

        def query(loaded: Connection) -> Rows:
            _copy_raw(loaded, aside)
            start.close()
            return _build(aside, models, variables)

        yield query


def _build(aside: Workspace, models: Sequence[str], variables: Mapping[str, Any]) -> Rows:
    """The models' ancestors are built too, and no data test is run."""
    from housing_warehouse.build import dbt_run  # importing dbt takes a second or two

    selection = ["--select", *(f"+{model}" for model in models), "--exclude-resource-type", "test", "unit_test"]
    results = dbt_run.invoke(aside, variables, ["build", "--no-write-json", *selection], "Checking")
    if failed := [f"{result.node.name}: {result.message}" for result in results if result.status == "error"]:
        raise WarehouseError("\n".join(["dbt could not build:", *failed]))
    nodes = {result.node.name: result.node for result in results}
    if missing := [model for model in models if model not in nodes]:
        raise WarehouseError(f"The project builds no model named {', '.join(missing)}.")
    with aside.connect() as connection:
        engine.add_functions(connection)
        return {model: records(connection, f"from {nodes[model].relation_name} order by all") for model in models}


def _copy_raw(loaded: Connection, aside: Workspace) -> None:
    """The views of `raw` read landed files by their full paths, so no row of those is copied."""
    in_raw = "where database_name = current_database() and schema_name = 'raw'"
    tables = loaded.execute(f"select table_name from duckdb_tables() {in_raw}").fetchall()
    ours = f"select sql from duckdb_views() {in_raw} and list_contains(?, view_name)"
    views = loaded.execute(ours, [[kind.name for kind in KINDS]]).fetchall()
    loaded.execute(f"attach {literal(aside.database)} as aside; create schema aside.raw")
    for (table,) in tables:
        loaded.execute(f"create table aside.raw.{identifier(table)} as from raw.{identifier(table)}")
    loaded.execute("detach aside")
    with aside.connect() as connection:
        connection.begin()
        for (definition,) in views:
            connection.execute(definition)
        connection.commit()
