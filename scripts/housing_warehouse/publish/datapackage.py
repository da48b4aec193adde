"""Describes the exports as a Frictionless Data Package, from what the marts say of themselves."""

import json
import re
from collections.abc import Sequence
from importlib.metadata import version
from pathlib import Path
from typing import Any

from housing_warehouse.common.sql import Connection, records
from housing_warehouse.load.inputs import KINDS
from housing_warehouse.publish.marts import Column, Mart, labels
from housing_warehouse.publish.units import unit_of_number

Descriptor = dict[str, Any]

_ABOUT = (
    "County tables of US housing stability. They follow three published methods: County Emergency Rental Assistance "
    "Spending (Kim, Hartley, Haas, Thomas, Yae and Hepburn, 2025), the Housing Stability Index (Bergerson, Freeman, "
    "Burdi and Hyde, Argonne National Laboratory, 2021), and HUD's foreclosure estimates for the Neighborhood "
    "Stabilization Program (2008). Their authors have not reviewed these figures. "
    "In a CSV, text that starts like a formula has an apostrophe put before it."
)
#: DuckDB's types, as patterns, and their fields. Any other is text.
_FIELDS = {
    r"U?(TINY|SMALL|BIG|HUGE)INT|U?INTEGER": {"type": "integer"},
    r"FLOAT|DOUBLE|DECIMAL\(\d+,\d+\)": {"type": "number"},
    "BOOLEAN": {"type": "boolean", "unit": "true or false"},
    "DATE": {"type": "date", "unit": "date"},
    r"TIMESTAMP[\w ]*": {"type": "datetime", "format": "any", "unit": "date and time"},
}
_DIMENSIONS = {
    "county_geoid": ("dim_county", "county_geoid"),
    "state_fips": ("dim_state", "state_fips"),
    "grantee_id": ("dim_grantee", "grantee_id"),
    **dict.fromkeys(("month_start", "month_of_payment"), ("dim_month", "month_start")),
}


def foreign_keys(connection: Connection, mart: Mart, marts: Sequence[Mart]) -> list[Descriptor]:
    """A key is stated only if each of its values joins. A method may keep a county's code of another year."""
    published = {each.name for each in marts} - {mart.name}
    found = []
    for column in mart.columns:
        dimension, key = _DIMENSIONS.get(column.name, ("", ""))
        if dimension in published:
            unjoined = f"""from (select distinct {column.name}::varchar as code from {mart.relation})
                anti join marts.{dimension} on code = {key}::varchar where code is not null"""
            if not connection.execute(unjoined).fetchall():
                found.append({"fields": [column.name], "reference": {"resource": dimension, "fields": [key]}})
    return found


def resource(mart: Mart, joins: Sequence[Descriptor] = (), missing: str = "") -> Descriptor:
    """The CSV file that has the mart's name. `missing` is what it holds for NULL."""
    schema: Descriptor = {"fields": [_field(column) for column in mart.columns], "missingValues": [missing]}
    return {
        "name": re.sub(r"[^a-z0-9._-]", "-", mart.name.lower()),
        "path": f"{mart.name}.csv",
        "profile": "tabular-data-resource",
        "description": mart.comment,
        "format": "csv",
        "mediatype": "text/csv",
        "encoding": "utf-8",
        "dialect": {"delimiter": ",", "quoteChar": '"', "doubleQuote": True, "skipInitialSpace": False, "header": True},
        "schema": schema | ({"primaryKey": mart.key} if mart.key else {}) | ({"foreignKeys": joins} if joins else {}),
    }


def write_datapackage(connection: Connection, resources: Sequence[Descriptor], folder: Path) -> None:
    found = labels(connection)
    package = {
        "name": "housing-warehouse",
        "title": "; ".join(["Housing warehouse", *(label.partition(":")[0] for label in found)]),
        "version": version("housing-warehouse"),
        "profile": "tabular-data-package",
        "description": " ".join([*found, _ABOUT]),
        "labels": found,
        "sources": _sources(connection),
        "resources": resources,
    }
    text = json.dumps(package, indent=1, ensure_ascii=False)
    (folder / "datapackage.json").write_text(text + "\n", encoding="utf-8")


def _field(column: Column) -> Descriptor:
    text = {"type": "string", "unit": "text"}
    typed = next((field for pattern, field in _FIELDS.items() if re.fullmatch(pattern, column.type)), text)
    unit = typed.get("unit") or unit_of_number(column)
    return {"name": column.name, **typed, "unit": unit, "description": column.comment}


def _sources(connection: Connection) -> list[Descriptor]:
    titles = {kind.name: kind.title for kind in KINDS}
    return [
        {
            "title": f"{'SYNTHETIC ' * row['is_synthetic']}{titles.get(row['kind'], row['kind'])}: {row['file_name']}",
            "sha256": row["content_hash"],
        }
        for row in records(
            connection, "from marts.build_inputs where not is_repeat order by kind, file_name, content_hash"
        )
    ]
