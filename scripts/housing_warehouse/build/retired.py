"""Drops the relations that an earlier release built, and this one does not. Nothing else is ever dropped."""

from pathlib import Path

from housing_warehouse.build.build_state import has_table
from housing_warehouse.common.sql import Connection

RETIRED = Path(__file__).with_name("retired_relations.txt")


def drop_retired(connection: Connection) -> list[str]:
    """Releases 0.1 and 0.2 listed what they built in `audit.node_status`. A name that a model has now is kept."""
    built = "audit.node_status" if has_table(connection, "audit", "node_status") else "audit.results"
    query = f"""
        select table_schema || '.' || table_name as relation, if(table_type = 'VIEW', 'view', 'table')
        from information_schema.tables
        where table_catalog = current_database() and list_contains(?, relation)
            and table_name in (select split_part(node, '.', 3) from {built})
            and not exists (from audit.nodes where schema_name = table_schema and nodes.table_name = tables.table_name)
        order by all"""
    found = connection.execute(query, [RETIRED.read_text(encoding="utf-8").split()]).fetchall()
    for relation, form in found:
        connection.execute(f"drop {form} {relation}")
    for table in ("last_run", "loaded", "node_status"):
        connection.execute(f"drop table if exists audit.{table}")
    return [relation for relation, _ in found]
