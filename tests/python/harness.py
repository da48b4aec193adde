"""A quick stand-in for dbt, for tests that try many inputs. No command uses it.

It renders a model with the project's macros, and builds it and what it depends on in one DuckDB connection.
It runs no hook, data test or contract, and knows only the parts of dbt's context that are listed in `Workbench`.
"""

import contextlib
import datetime
import functools
import itertools
import json
import re
from types import SimpleNamespace

import duckdb
import jinja2
import yaml

from housing_warehouse.build import release
from housing_warehouse.common import engine
from housing_warehouse.common.project_files import PROJECT_DIR, default_vars
from housing_warehouse.common.sql import file_literal, identifier, literal, records

_JINJA = jinja2.Environment(extensions=["jinja2.ext.do", "jinja2.ext.loopcontrols"], undefined=jinja2.StrictUndefined)
_JINJA.filters.update(dict.fromkeys(("as_text", "as_bool", "as_number", "as_native"), lambda value: value))
_DBT_BLOCKS = re.compile(r"\{%-?\s*(test|snapshot|docs)\s.*?\{%-?\s*end\1\s*-?%\}", re.DOTALL)
_REQUIRED = object()


class CompilerError(Exception):
    """What `exceptions.raise_compiler_error` raises."""


class _Returned(Exception):
    """Carries the value of a macro's `return()`."""


def _raise(kind, value, *_):
    raise kind(value)


class _Context(jinja2.runtime.Context):
    def call(self, called, /, *args, **kwargs):
        """A `return()` ends the nearest macro, even if another macro of the same file called it."""
        try:
            return super().call(called, *args, **kwargs)
        except _Returned as returned:
            if not isinstance(called, jinja2.runtime.Macro):
                raise
            return returned.args[0]


_JINJA.context_class = _Context


def _yaml(path):
    return yaml.load(path.read_text(encoding="utf-8"), yaml.CSafeLoader) or {}


@functools.cache
def _template(path):
    return _JINJA.from_string(_DBT_BLOCKS.sub("", path.read_text(encoding="utf-8")))


@functools.cache
def _files(folder, pattern):
    return {path.stem: path for path in sorted((PROJECT_DIR / folder).rglob(pattern))}


@functools.cache
def _yaml_configs(folder):
    entries = (entry for path in (PROJECT_DIR / folder).rglob("*.yml") for entry in _yaml(path).get(folder) or ())
    return {entry["name"]: entry.get("config", {}) for entry in entries}


@functools.cache
def _materialization(name):
    """As dbt_project.yml sets it for the model's folders, unless the model's own YAML does."""
    level, chosen = _yaml(PROJECT_DIR / "dbt_project.yml")["models"], "view"
    folders = _files("models", "*.sql")[name].relative_to(PROJECT_DIR / "models").parts[:-1]
    for part in ("housing_warehouse", *folders, name):
        level = level.get(part) or {}
        chosen = level.get("+materialized", chosen)
    return _yaml_configs("models").get(name, {}).get("materialized", chosen)


@functools.cache
def extras():
    """The names of the models and seeds that `with_extras: false` turns off."""
    return {*_files("models/extras", "*.sql"), *_files("seeds/extras", "*.csv")}


def model_names():
    return list(_files("models", "*.sql"))


class Workbench:
    """Builds into the connection's default schema. A table already there stands in for its model or seed."""

    def __init__(self, connection, variables=None, raw="raw"):
        self.connection = connection
        try:
            connection.execute("select fix_encoding('')")
        except duckdb.CatalogException:
            engine.add_functions(connection)
        self._vars = {**default_vars(), **(variables or {})}
        self._context = {
            "ref": self.ref,
            "source": lambda source, table: self._audit(table) if source == "audit" else f"{raw}.{table}",
            "var": self._var,
            "config": lambda **_: "",
            "return": functools.partial(_raise, _Returned),
            "execute": True,
            "target": SimpleNamespace(name="local", type="duckdb", schema="main", database="memory"),
            "invocation_args_dict": {"vars": variables or {}},
            "exceptions": SimpleNamespace(
                raise_compiler_error=functools.partial(_raise, CompilerError), warn=lambda *_: ""
            ),
            "modules": SimpleNamespace(re=re, datetime=datetime, itertools=itertools),
            "log": lambda *_, **__: "",
            "is_incremental": lambda: False,
            "tojson": json.dumps,
            "fromjson": json.loads,
            "zip": zip,
        }
        for path in (PROJECT_DIR / "macros").rglob("*.sql"):
            module = _template(path).make_module(self._context, shared=True)
            macros = {name: value for name, value in vars(module).items() if isinstance(value, jinja2.runtime.Macro)}
            self._context.update(macros)
        self._context.update(_JINJA.globals)

    def _var(self, name, default=_REQUIRED):
        if name not in self._vars and default is _REQUIRED:
            raise CompilerError(f"no var is named {name}")
        return self._vars.get(name, default)

    def _audit(self, table):
        """What the hook `record_start` stores, but for dbt's graph, which is empty."""
        if table == "nodes":
            columns = "node text, parents text[], schema_name text, table_name text, meta json, code text"
            self.connection.execute(f"create table if not exists main.nodes ({columns})")
            return "main.nodes"
        columns = ", ".join(f"{name} varchar" for name in release.Setting._fields)
        self.connection.execute(f"create or replace table main.settings ({columns})")
        rows = release.settings(PROJECT_DIR, self._vars)
        self.connection.executemany("insert into main.settings values (?, ?, ?, ?, ?)", rows)
        return "main.settings"

    def ref(self, name):
        """Build a model or seed unless it is there, and give its relation."""
        relation = f"main.{identifier(name)}"
        with contextlib.suppress(duckdb.CatalogException):
            self.connection.execute(f"from pragma_table_info({literal(relation)}) limit 0")
            return relation
        config = {}
        if name in extras() and not self._vars["with_extras"]:
            raise CompilerError(f"{name} is an extra, and with_extras is false")
        if seed := _files("seeds", "*.csv").get(name):
            types = _yaml_configs("seeds").get(name, {}).get("column_types")
            options = f", types = {types}" if types else ""
            query = f"""from read_csv({file_literal(seed)}, header = true, delim = ',', quote = '"'{options})"""
        else:
            config["materialized"] = _materialization(name)
            own = {"this": relation, "config": lambda **settings: config.update(settings) or ""}
            query = _template(_files("models", "*.sql")[name]).render({**self._context, **own})
        form = "view" if config.get("materialized") in ("view", "ephemeral") else "table"
        self.connection.execute(f"create {form} {relation} as {query}")
        return relation

    def rows(self, name):
        return records(self.connection, f"from {self.ref(name)} order by all")

    def render(self, text):
        """Render SQL that may call the project's macros and `ref`."""
        return _JINJA.from_string(text).render(self._context)
