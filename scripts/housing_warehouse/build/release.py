"""Compares the project with its release. `make release` runs this module, which records the project as released."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from housing_warehouse.build.project_parts import digest, files, shown
from housing_warehouse.common.project_files import PACKAGE_DIR, PROJECT_DIR, default_vars, version

RELEASE_FILE = PACKAGE_DIR / "release.json"
_NAMES_SHOWN = 8


class Setting(NamedTuple):
    setting: str
    kind: str
    value: str | None
    default_value: str | None
    note: str | None = None


def fingerprint(project: Path, variables: Mapping[str, Any]) -> dict[str, dict[str, str]]:
    """SQL is known by its file's name, because moving a file changes no figure."""
    return {
        "version": {"version": version(project)},
        "var": {name: shown(value) for name, value in variables.items()},
        "seed": {path.stem: digest(path.read_bytes()) for path in files(project, ".csv", folders=("seeds",))},
        "sql": {
            f"{folder}/{path.name}": digest(path.read_bytes())[:16]
            for folder in ("models", "macros")
            for path in files(project, ".sql", ".py", folders=(folder,))
        },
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
