"""A column's unit, from its name and type. Marts name their columns so that this one rule is enough."""

import re

from housing_warehouse.publish.marts import Column

UNSTATED = "see the description"
_MONEY = "DECIMAL(18,2)"
#: The first pattern that matches whole words of the name gives the unit.
_BY_NAME = (
    ("per_100_renters", "per 100 renter households"),
    ("pct|percent|rate|price_change|price_decline", "percent"),
    ("placed_by", "rows"),
    ("share", "share, from 0 to 1"),
    ("spent_to|factor", "ratio"),
    ("bin|rank|score", "rank"),
    ("category|code", "code"),
    ("hsi", "index, at most 1"),
    ("correlation", "correlation, from -1 to 1"),
    ("p_value", "probability"),
    ("week", "survey week"),
    ("year", "year"),
    ("counties|county_count", "counties"),
    ("state_count", "states"),
    ("rows?|placed", "rows"),
    ("n", "observations"),
    ("renters|households|hhuniv|units", "households"),
    ("address|addresses", "addresses"),
    ("foreclosures?", "foreclosure starts"),
    ("mortgages?", "mortgages"),
    *((noun, noun) for noun in ("filings", "loans", "respondents", "adults", "persons", "months", "grantees", "homes")),
)


def unit_of_number(column: Column) -> str:
    """A description in a mart's YAML overrules the rule by ending in a sentence such as `Unit: acres.`"""
    if stated := re.search(r"\bUnit: (.+?)\.?\s*$", column.comment):
        return stated[1]
    name = column.name.lower()
    unit = next((unit for words, unit in _BY_NAME if re.search(f"(^|_)({words})(_|$)", name)), UNSTATED)
    if column.type == _MONEY and not unit.startswith(("per", "share", "ratio")):
        return "US dollars per renter household" if re.search("_per_.*renter", name) else "US dollars"
    return "percentage points" if unit == "percent" and name.endswith("_moe") else unit
