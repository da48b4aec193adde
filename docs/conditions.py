"""Writes conditions.md, beside this file, from the seed of conditions. Run `python docs/conditions.py`."""

import csv
from pathlib import Path

PAGE = Path(__file__).with_suffix(".md")
SEED = Path(__file__).parents[1] / "seeds" / "conditions" / "conditions.csv"
INTRODUCTION = """\
# Conditions

Files of different meaning can share a header, so `check` and `build` test the content. Look up the `condition` of a row
of `build_notices` here. **Refused** exits with status 2, naming the file, what it seems to be and what to get.
**By share** is a warning, and is refused when 20 or more rows or areas are tested and over half fail.

The numbers given are the defaults of the `input_*` and `nsp_min_*` vars in [settings.md](settings.md), where there is
one. To change a severity or a message, edit [the seed](../seeds/conditions), and run `python docs/conditions.py`, which
writes this page.
"""


def conditions() -> list[dict[str, str]]:
    return list(csv.DictReader(SEED.read_text(encoding="utf-8").splitlines()))


def otherwise(row: dict[str, str]) -> str:
    share, rows = row["refused_below_share"], row["refused_from_rows"]
    if row["severity"] == "error":
        return "Refused"
    verdict = "Warning"
    if (share, rows) == ("input_min_join_share", "input_min_rows"):
        verdict = "By share"
    elif share == "1":
        verdict += f"; refused from `{rows}`"
    elif share:
        verdict += f"; refused if a share under `{share}` fits" + f", from `{rows}`" * bool(rows)
    return verdict + f"; refused if {row['refused_if'].replace('_', ' ')}" * bool(row["refused_if"])


def page() -> str:
    tables: dict[str, str] = {}
    for row in conditions():
        heading = f"\n## {row['method_name']}\n\n| Condition | What must be true | Otherwise |\n|---|---|---|\n"
        tables.setdefault(row["method_name"], heading)
        tables[row["method_name"]] += f"| `{row['condition']}` | {row['must_be_true']} | {otherwise(row)} |\n"
    return INTRODUCTION + "".join(tables.values())


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
