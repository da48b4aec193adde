"""Describes marts from DuckDB's catalog: columns, keys, comments, and the labels that go before these."""

import json
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from housing_warehouse.common.sql import Connection, identifier, records, scalar

SYNTHETIC = "SYNTHETIC: this warehouse was built from synthetic input. See build_inputs. "
OWN_PAYMENTS = (
    "OWN PAYMENTS ONLY: this warehouse holds the loaded ERA payments alone. They are not a county's whole spending."
)
OWN_PROGRAM = (
    "OWN PAYMENTS ONLY: this warehouse holds the loaded payments alone, from a program of your own. "
    "They are not a county's whole spending."
)
#: The ERA authors publish no cell with fewer addresses.
AUTHORS_LIMIT = 11
WEAK_SUPPRESSION = (
    "WEAK SUPPRESSION: era_min_addresses is {}, below the authors' 11. Small ERA cells are shown, and may identify "
    "households. Do not share these results."
)
_DEPARTURES_NAMED = 5
#: Where a description calls the payments ERA's.
_SAYS_ERA = re.compile(r"(of )?ERA (?=paid|dollars|spending|payments|figures|cells|grantee)")
#: A view cannot have a primary key until it is published as a table.
_VIEW_KEYS = {"build_settings": ["setting"], "era_disclosure_risks": ["mart_name", "row_key"]}


@dataclass(frozen=True)
class Column:
    name: str
    type: str
    comment: str


@dataclass(frozen=True)
class Mart:
    name: str
    comment: str
    columns: list[Column]
    key: list[str]
    row_count: int

    @property
    def relation(self) -> str:
        return f"marts.{identifier(self.name)}"

    @property
    def order(self) -> str:
        """A fixed order, so that the same input gives the same files."""
        return "order by " + (", ".join(f"{self.relation}.{identifier(name)}" for name in self.key) or "all")


def is_synthetic(connection: Connection) -> bool:
    return bool(scalar(connection, "select bool_or(is_synthetic) from marts.build_inputs"))


def has_own_program(connection: Connection) -> bool:
    """Whether some of the payments are not ERA's. The earlier releases' warehouses lack the column."""
    where = "table_catalog = current_database() and table_schema = 'marts' and table_name = 'dim_grantee'"
    query = f"select count(*) from information_schema.columns where {where} and column_name = 'has_own_program'"
    return bool(scalar(connection, query) and scalar(connection, "select max(has_own_program) from marts.dim_grantee"))


def has_extras(connection: Connection) -> bool:
    """Releases before 0.5 have no such setting, and always built the extras."""
    return not any(row["setting"] == "with_extras" and row["value"] == "false" for row in _settings(connection))


def departures(connection: Connection) -> list[str]:
    """Each way in which the build differs from the release."""
    said = {
        "var": "{setting} = {value} (released: {default_value})",
        "weight": "{setting} = {value} (in the seed: {default_value})",
        "seed": "the seed {setting}",
        "sql": "the SQL ({note})",
    }
    changed = [row for row in _settings(connection) if not row["is_default"] and row["kind"] in said]
    # A seed that only has rows replaced is named by those rows.
    # Turning the extras off changes no method.
    changed = [row for row in changed if row["value"] != row["default_value"] and row["setting"] != "with_extras"]
    changed.sort(key=lambda row: list(said).index(row["kind"]))
    return [
        _list_departure(row) or said[row["kind"]].format(**{**row, "default_value": row["default_value"] or "none"})
        for row in changed
    ]


def _list_departure(row: dict[str, Any]) -> str | None:
    """A var that is a long list is described by what was taken out of it and put into it."""
    if row["kind"] != "var" or not all((row[name] or "").startswith("[") for name in ("value", "default_value")):
        return None
    now, released = (set(json.loads(row[name])) for name in ("value", "default_value"))
    changes = {"without": released - now, "with": now - released}
    said = " and ".join(f"{word} {', '.join(sorted(names))}" for word, names in changes.items() if names)
    return f"{row['setting']} {said or 'in another order'}"


def labels(connection: Connection) -> list[str]:
    """What must travel with the figures. Each is a title in capitals, a colon, and whole sentences."""
    values = {row["setting"]: row["value"] for row in _settings(connection)}
    found = [SYNTHETIC.strip()] * is_synthetic(connection)
    if values.get("era_scope") == "own":
        found.append(OWN_PROGRAM if has_own_program(connection) else OWN_PAYMENTS)
    if int(values.get("era_min_addresses", AUTHORS_LIMIT)) < AUTHORS_LIMIT:
        weak = WEAK_SUPPRESSION.format(values["era_min_addresses"])
        found.append(_SAYS_ERA.sub("", weak) if has_own_program(connection) else weak)
    if changed := departures(connection):
        more = len(changed) - _DEPARTURES_NAMED
        named = "; ".join(changed[:_DEPARTURES_NAMED]) + f"; and {more} more" * (more > 0)
        found.append(f"CHANGED METHOD: this build departs from the published methods in {named}. See build_settings.")
    return found


def _settings(connection: Connection) -> list[dict[str, Any]]:
    """A warehouse of the first release has none."""
    where = "table_catalog = current_database() and table_schema = 'marts' and table_name = 'build_settings'"
    if not scalar(connection, f"select count(*) from information_schema.tables where {where}"):
        return []
    return records(connection, "from marts.build_settings order by setting")


def read_marts(connection: Connection, names: Sequence[str]) -> list[Mart]:
    """From the working database, or from a published file, whose comments have their labels already."""
    label = "".join(f"{each} " for each in labels(connection))
    is_own_program = has_own_program(connection)

    def worded(name: str, comment: str) -> str:
        """Treasury's totals are ERA's whatever is loaded."""
        if not is_own_program or "treasury" in f"{name} {comment}".lower():
            return comment
        without = _SAYS_ERA.sub("", comment)
        return without[:1].upper() + without[1:] if comment.startswith("ERA ") else without

    def by_mart(value: str, relation: str, condition: str = "true") -> dict[str, Any]:
        where = f"database_name = current_database() and schema_name = 'marts' and {condition}"
        query = f"select table_name, {value} from {relation} where {where} group by table_name"
        return dict(connection.execute(query).fetchall())

    comments = by_mart(
        "coalesce(min(comment), '')",
        "(from duckdb_tables() union all by name select * rename (view_name as table_name) from duckdb_views())",
    )
    columns = by_mart("list([column_name, data_type, coalesce(comment, '')] order by column_index)", "duckdb_columns()")
    keys = _VIEW_KEYS | by_mart(
        "min(constraint_column_names)", "duckdb_constraints()", "constraint_type = 'PRIMARY KEY'"
    )
    return [
        Mart(
            name,
            label + worded(name, comments[name].removeprefix(label)),
            [Column(column, kind, worded(name, comment)) for column, kind, comment in columns[name]],
            keys.get(name, []),
            scalar(connection, f"select count(*) from marts.{identifier(name)}"),
        )
        for name in names
    ]
