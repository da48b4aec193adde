"""What the working database holds of the project as dbt last saw it. The hooks of macros/record_run.sql record that."""

from collections import defaultdict
from dataclasses import dataclass

from housing_warehouse.common.sql import Connection, identifier, records, scalar


@dataclass(frozen=True)
class Notice:
    severity: str
    method_name: str
    file_name: str | None
    message: str

    def __str__(self) -> str:
        return f"{self.file_name}: {self.message}" if self.file_name else self.message

    @classmethod
    def of(cls, row: dict[str, str]) -> "Notice":
        return cls(row["severity"], row["method_name"], row["file_name"], row["message"])


def has_table(connection: Connection, schema: str, name: str) -> bool:
    where = "table_catalog = current_database() and table_schema = ? and table_name = ?"
    return bool(connection.execute(f"from information_schema.tables where {where}", [schema, name]).fetchall())


def built(connection: Connection, schema: str) -> list[str]:
    """The relations of a schema that belong to the project, and were last built whole from what is loaded."""
    if not has_table(connection, "audit", "results"):
        return []
    query = """
        select table_name from audit.nodes join audit.results using (node) join audit.runs using (run)
        where schema_name = ?
        group by table_name
        having arg_max(status = 'success' and input = ?, (run, place)) and not starts_with(min(node), 'test.')
        order by all"""
    return [row[0] for row in connection.execute(query, [schema, scalar(connection, "from audit.input")]).fetchall()]


def notices(connection: Connection) -> dict[str, list[Notice]]:
    """By condition. An analyst's own notice model may have no such column, and its name then stands for it."""
    found: dict[str, list[Notice]] = defaultdict(list)
    for name in built(connection, "notices"):
        if name.endswith("_notices"):
            for row in records(connection, f"from notices.{identifier(name)} order by all"):
                rows = found[row.get("condition") or name]
                rows += [Notice.of(row)] * (Notice.of(row) not in rows)
    return dict(found)
