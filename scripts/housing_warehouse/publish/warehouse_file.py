"""Writes housing.duckdb."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from housing_warehouse.common.sql import Connection, identifier, literal
from housing_warehouse.publish.marts import Mart

#: BI tools ship DuckDB 1.x drivers, which cannot open the format that 2.0 writes by default.
STORAGE_VERSION = "v1.0.0"


@contextmanager
def writing_warehouse(connection: Connection, marts: Sequence[Mart], path: Path) -> Iterator[None]:
    """Meanwhile it is attached as `published`, with each mart's rows in order."""
    connection.execute(f"attach {literal(path)} as published (storage_version '{STORAGE_VERSION}')")
    connection.begin()
    connection.execute("create schema published.marts")
    for mart in marts:
        table = f"published.{mart.relation}"
        parts = [f"{identifier(column.name)} {column.type}" for column in mart.columns]
        connection.execute(f"create table {table} ({', '.join(parts)})")
        connection.execute(f"comment on table {table} is {literal(mart.comment)}")
        for column in mart.columns:
            connection.execute(f"comment on column {table}.{identifier(column.name)} is {literal(column.comment)}")
        connection.execute(f"insert into {table} from {mart.relation} {mart.order}")
        if mart.key:  # an index is made faster whole than row by row
            connection.execute(f"alter table {table} add primary key ({', '.join(map(identifier, mart.key))})")
    connection.commit()
    # Detaching would hide a failed checkpoint, and leave the rows in a log file that is not published.
    connection.execute("checkpoint published")
    yield
    connection.execute("detach published")
