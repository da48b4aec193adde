"""Describes marts from DuckDB's catalog: columns, keys and comments."""

from collections.abc import Sequence
from dataclasses import dataclass

from housing_warehouse.common.sql import Connection, identifier, scalar

SYNTHETIC = "SYNTHETIC: this warehouse was built from synthetic input. See build_inputs. "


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


def read_marts(connection: Connection, names: Sequence[str]) -> list[Mart]:
    label = SYNTHETIC if is_synthetic(connection) else ""

    def catalog(columns: str, function: str, name: str, rest: str = "") -> list[tuple[str, ...]]:
        where = "database_name = current_database() and schema_name = 'marts' and table_name = ?"
        return connection.execute(f"select {columns} from {function}() where {where} {rest}", [name]).fetchall()

    def mart(name: str) -> Mart:
        comment = catalog("coalesce(comment, '')", "duckdb_tables", name)[0][0]
        columns = catalog(
            "column_name, data_type, coalesce(comment, '')", "duckdb_columns", name, "order by column_index"
        )
        key = catalog(
            "unnest(constraint_column_names)",
            "duckdb_constraints",
            name,
            "and constraint_type = 'PRIMARY KEY'",
        )
        row_count = scalar(connection, f"select count(*) from marts.{identifier(name)}")
        return Mart(
            name,
            label + comment.removeprefix(SYNTHETIC),
            [Column(*column) for column in columns],
            [row[0] for row in key],
            row_count,
        )

    return [mart(name) for name in names]
