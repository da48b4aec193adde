"""Copies the marts out of the working database. Everything is written in private, then moved into place."""

from housing_warehouse.build import build_state
from housing_warehouse.common.workspace import Workspace
from housing_warehouse.publish.exports import write_exports
from housing_warehouse.publish.marts import read_marts
from housing_warehouse.publish.report import write_report
from housing_warehouse.publish.swap import move_into_place
from housing_warehouse.publish.warehouse_file import write_warehouse


def publish(workspace: Workspace) -> list[tuple[str, int]]:
    """Gives each mart's name and row count."""
    staged = Workspace(workspace.scratch)
    with workspace.connect() as connection:
        build_state.require_finished(connection)
        marts = read_marts(connection, build_state.built(connection, "marts"))
        write_warehouse(connection, marts, staged.warehouse)
        write_exports(connection, marts, staged.exports)
        write_report(connection, staged.report, cache=workspace.private)
    move_into_place([(path, workspace.out / path.name) for path in (staged.exports, staged.report, staged.warehouse)])
    return [(mart.name, mart.row_count) for mart in marts]
