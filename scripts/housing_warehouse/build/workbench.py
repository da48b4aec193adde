"""Runs chosen models, and what they depend on, in memory and without dbt's start-up time.

`check` uses it to ask the project's own SQL what is wrong with the input. Tests use it to try many inputs.
It knows `ref`, `source`, `var`, `config`, `return` and the project's macros, and nothing else of dbt.
"""

import functools
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, NoReturn

import jinja2
import yaml

from housing_warehouse.common import engine
from housing_warehouse.common.project_files import PROJECT_DIR, default_vars
from housing_warehouse.common.sql import Connection, file_literal, identifier, records


class _Returned(Exception):
    """Carries the value of a macro's `return()`."""


def _return(value: object) -> NoReturn:
    raise _Returned(value)


def _returning(macro: Callable[..., object]) -> Callable[..., object]:
    def call(*args: object, **kwargs: object) -> object:
        try:
            return macro(*args, **kwargs)
        except _Returned as returned:
            return returned.args[0]

    return call


_VIEW = "-- view"
_JINJA = jinja2.Environment(extensions=["jinja2.ext.do"], undefined=jinja2.StrictUndefined)


@functools.cache
def _template(path: Path) -> jinja2.Template:
    return _JINJA.from_string(path.read_text(encoding="utf-8"))


@functools.cache
def _files(folder: str, pattern: str) -> dict[str, Path]:
    return {path.stem: path for path in sorted((PROJECT_DIR / folder).rglob(pattern))}


@functools.cache
def _seed_types() -> dict[str, dict[str, str]]:
    return {
        seed["name"]: seed.get("config", {}).get("column_types", {})
        for path in (PROJECT_DIR / "seeds").rglob("*.yml")
        for seed in yaml.safe_load(path.read_text(encoding="utf-8"))["seeds"]
    }


def model_names() -> list[str]:
    return list(_files("models", "*.sql"))


class Workbench:
    """Builds into the connection's default schema. A table already there stands in for its model or seed."""

    def __init__(self, connection: Connection, variables: Mapping[str, Any] | None = None, raw: str = "raw") -> None:
        self.connection = connection
        if not connection.execute("from duckdb_functions() where function_name = 'fix_encoding'").fetchall():
            engine.add_functions(connection)
        self._context: dict[str, Any] = {
            "ref": self.ref,
            "source": lambda _source, table: f"{raw}.{table}",
            "var": {**default_vars(), **(variables or {})}.get,
            "config": lambda materialized=None, **_settings: _VIEW * (materialized == "view"),
            "return": _return,
        }
        for path in (PROJECT_DIR / "macros").rglob("*.sql"):
            module = _template(path).make_module(self._context, shared=True)
            macros = {name: value for name, value in vars(module).items() if isinstance(value, jinja2.runtime.Macro)}
            self._context.update({name: _returning(macro) for name, macro in macros.items()})

    def ref(self, name: str) -> str:
        """Build a model or seed unless it is there, and give its relation."""
        built = """from information_schema.tables
            where table_catalog = current_database() and table_schema = 'main' and table_name = ?"""
        relation = f"main.{identifier(name)}"
        if self.connection.execute(built, [name]).fetchall():
            return relation
        if seed := _files("seeds", "*.csv").get(name):
            types = f", types = {_seed_types()[name]}" if _seed_types().get(name) else ""
            query = f"""from read_csv({file_literal(seed)}, header = true, delim = ',', quote = '"'{types})"""
        else:
            query = _template(_files("models", "*.sql")[name]).render(self._context)
        self.connection.execute(f"create {'view' if query.startswith(_VIEW) else 'table'} {relation} as {query}")
        return relation

    def rows(self, name: str) -> list[dict[str, Any]]:
        return records(self.connection, f"from {self.ref(name)} order by all")

    def render(self, text: str) -> str:
        """Render SQL that may call the project's macros and `ref`."""
        return _JINJA.from_string(text).render(self._context)
