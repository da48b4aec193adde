"""Judges one var's value, by the type of its default and its entry in var_ranges.yml."""

import math
import re
from collections.abc import Mapping
from datetime import date
from typing import Any


def unmet(value: object, default: object, limits: Mapping[str, Any], others: Mapping[str, Any]) -> str | None:
    """What the value would have to be, or None if it is that. Vars are written into SQL, so text is one word."""
    if value is None and limits.get("or_null", default is None):
        return None
    if choices := limits.get("one_of"):
        return None if value in choices else f"one of {', '.join(choices)}"
    if isinstance(default, bool):
        return None if isinstance(value, bool) else "true or false"
    if _is_date(default):
        first = str(limits.get("min", date.min))
        if not _is_date(value):
            return "a date, such as 2023-03-31"
        return None if str(value) >= first else f"a date from {first} on"
    if isinstance(default, str):
        return None if value == default or (isinstance(value, str) and _is_word(value)) else "one plain word"
    if isinstance(default, list | dict):
        return None if isinstance(value, type(default)) else f"a {type(default).__name__}"
    if not limits and default is None and isinstance(value, str) and _is_word(value):
        return None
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


def _is_word(text: str) -> bool:
    return bool(re.fullmatch(r"[\w.-]+", text)) and "--" not in text


def _is_date(value: object) -> bool:
    try:
        return date.fromisoformat(str(value)).isoformat() == str(value)
    except ValueError:
        return False
