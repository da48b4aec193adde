"""Refuses a var that nothing reads, and one of this project's that is out of its range in var_ranges.yml."""

import difflib
import json
import math
from collections.abc import Mapping
from datetime import date
from pathlib import Path
from typing import Any

import yaml

from housing_warehouse.common.errors import InputError
from housing_warehouse.common.project_files import PROJECT_DIR, declares, default_vars, read_yaml


def parse_vars(text: str | None) -> dict[str, Any]:
    try:
        given = yaml.safe_load(text or "{}")
    except (yaml.YAMLError, ValueError):
        given = None
    if not isinstance(given, dict):
        raise InputError("--vars must be a YAML mapping, such as '{era_min_ok_share: 0.9}'.")
    return checked_vars(given)


def checked_vars(given: Mapping[str, Any], project: Path = PROJECT_DIR) -> dict[str, Any]:
    """A var that has no range, such as an analyst's or a package's, may be whatever dbt accepts."""
    defaults, given = default_vars(project), json.loads(json.dumps(given, default=str))
    ranges = read_yaml(next(filter(Path.exists, (project / "var_ranges.yml", PROJECT_DIR / "var_ranges.yml"))))
    for name in given:
        if name not in defaults and not declares(project, name):
            nearest = difflib.get_close_matches(name, defaults, n=3, cutoff=0)
            raise InputError(f"--vars: no var is named {name}. Nearest: {', '.join(nearest)}.")
    values = {**defaults, **given}
    for name in (each for each in values if each in ranges):
        if expected := _unmet(values[name], ranges[name], values):
            where = "--vars" if name in given else "dbt_project.yml"
            raise InputError(f"{where}: {name} must be {expected}. It is {values[name]!r}.")
    return dict(given)


def _unmet(value: object, limits: Mapping[str, Any], others: Mapping[str, Any]) -> str | None:
    """What the value would have to be, or None if it is that."""
    if value is None and limits.get("or_null"):
        return None
    if choices := limits.get("one_of"):
        return None if value in choices else f"one of {', '.join(choices)}"
    if choices := limits.get("some_of"):
        unknown = [each for each in value if each not in choices] if isinstance(value, list) else []
        if value and isinstance(value, list) and not unknown:
            return None
        return f"a list of some of {', '.join(choices)}" + "".join(f", and not {each}" for each in unknown)
    if value is True and (needed := limits.get("needs")) and others.get(needed) is False:
        return f"false while {needed} is false"
    if limits.get("true_or_false"):
        return None if isinstance(value, bool) else "true or false"
    if _is_date(first := limits.get("min")):
        if not _is_date(value):
            return "a date, such as 2023-03-31"
        return None if str(value) >= str(first) else f"a date from {first} on"
    return _unmet_number(value, limits, others)


def _unmet_number(value: object, limits: Mapping[str, Any], others: Mapping[str, Any]) -> str | None:
    bounds = {key: others.get(limits[key], limits[key]) for key in ("above", "min", "max") if key in limits}
    bounds = {key: bound for key, bound in bounds.items() if isinstance(bound, int | float)}
    if (
        isinstance(value, int if limits.get("whole") else int | float)
        and isinstance(value, int | float)
        and not isinstance(value, bool)
        and bounds.get("above", -math.inf) < value < math.inf
        and bounds.get("min", -math.inf) <= value <= bounds.get("max", math.inf)
    ):
        return None
    words = {"above": "above", "min": "at least", "max": "at most"}
    said = [f"{words[key]} {bound}" + f" ({limits[key]})" * (limits[key] != bound) for key, bound in bounds.items()]
    kind = "a whole number" if limits.get("whole") else "a number"
    return ", ".join(filter(None, (kind, " and ".join(said), "or null" * limits.get("or_null", False))))


def _is_date(value: object) -> bool:
    try:
        return date.fromisoformat(str(value)).isoformat() == str(value)
    except ValueError:
        return False
