"""Describes the project as it is, beside its release. `make release` runs this module, which records it as released."""

import json
import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from housing_warehouse.common.project_files import (
    PACKAGE_DIR,
    PROJECT_DIR,
    default_vars,
    digest,
    project_files,
    quotes,
    version,
)

RELEASE_FILE = PACKAGE_DIR / "release.json"
_NAMES_SHOWN = 8
#: Environment variables that change no result: the database's place, and a shell's note of its last command.
_INERT = {"HOUSING_OUT", "_"}


class Setting(NamedTuple):
    setting: str
    kind: str
    value: str | None
    default_value: str | None
    note: str | None = None


def describe(project: Path, given_vars: Mapping[str, Any]) -> dict[str, Any]:
    """What the hook `record_start` stores of a run. Two runs with one `digest` compile the same SQL."""
    variables = {**default_vars(project), **given_vars}
    contents = {path: path.read_bytes() for path in project_files(project)}
    text = b"".join(contents.values())
    environment = [(name, os.environ[name]) for name in sorted(os.environ.keys() - _INERT) if quotes(text, name)]

    def digest_of(paths: Iterable[Path]) -> str:
        files = [(os.path.relpath(path, project), digest(contents[path])) for path in paths]
        return digest(json.dumps([files, variables, sorted(given_vars), environment], sort_keys=True, default=str))

    return {
        "project_dir": str(project),
        "given_vars": dict(given_vars),
        "vars": json.loads(json.dumps(variables, default=str)),
        "digest": digest_of(contents),
        "shared_digest": digest_of(project_files(project, "macro")),
    }


def shown(value: object) -> str:
    """A var as text. 11.0 and 11 are one value."""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return value if isinstance(value, str) else json.dumps(value, default=str)


def fingerprint(project: Path, variables: Mapping[str, Any]) -> dict[str, dict[str, str]]:
    """SQL is known by its file's name, because moving a file changes no figure."""
    sql: dict[str, str] = {}
    for kind in ("model", "macro", "snapshot"):
        for path in (each for each in project_files(project, kind) if each.suffix in (".sql", ".py")):
            # Macros' files in two folders or packages may have one name.
            key = f"{kind}s/{path.name}"
            sql[key] = sql.get(key, "") + digest(path.read_bytes())[:16]
    seeds = (path for path in project_files(project, "seed") if path.suffix == ".csv")
    return {
        "version": {"version": version(project)},
        "var": {name: shown(value) for name, value in variables.items()},
        "seed": {path.stem: digest(path.read_bytes()) for path in seeds},
        "sql": sql,
    }


def settings(project: Path, variables: Mapping[str, Any]) -> list[Setting]:
    """The rows of `audit.settings`. `variables` holds every var."""
    now, released = fingerprint(project, variables), json.loads(RELEASE_FILE.read_text(encoding="utf-8"))
    rows = [
        Setting(name, kind, value, released[kind].get(name))
        for kind in ("version", "var", "seed")
        for name, value in now[kind].items()
    ]
    sql, released_sql = now["sql"], released["sql"]
    changes = {
        "edited": [name for name in sql.keys() & released_sql if sql[name] != released_sql[name]],
        "added": list(sql.keys() - released_sql),
        "removed": list(released_sql.keys() - sql),
    }
    note = "; ".join(f"{change} {_listed(names)}" for change, names in changes.items() if names)
    value, default = (digest(json.dumps(each, sort_keys=True)) for each in (sql, released_sql))
    return [*rows, Setting("sql", "sql", value, default, note or None)]


def _listed(paths: list[str]) -> str:
    names = sorted(path.split("/")[1] for path in paths)
    more = len(names) - _NAMES_SHOWN
    return ", ".join(names[:_NAMES_SHOWN]) + f" and {more} more" * (more > 0)


if __name__ == "__main__":
    recorded = json.dumps(fingerprint(PROJECT_DIR, default_vars()), indent=1, sort_keys=True)
    RELEASE_FILE.write_text(recorded + "\n", encoding="utf-8")
