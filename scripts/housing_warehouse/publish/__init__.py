"""Copies the marts out of the working database. Everything is written in private, then moved into place."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

from housing_warehouse.build import build_state
from housing_warehouse.common import engine
from housing_warehouse.common.sql import Connection, scalar
from housing_warehouse.common.workspace import Workspace
from housing_warehouse.publish.exports import write_exports
from housing_warehouse.publish.marts import has_extras, labels, read_marts
from housing_warehouse.publish.outlines import write_geojson
from housing_warehouse.publish.report import write_report
from housing_warehouse.publish.review import Review, count_rows, write_review
from housing_warehouse.publish.swap import move_into_place
from housing_warehouse.publish.warehouse_file import writing_warehouse

#: The rows of the counties that have each part's figure.
_COUNTY_MARTS = {
    "ERA": "era_county_total",
    "HSI": "hsi_county where hsi is not null",
    "NSP": "nsp_county",
    "Need": "county_renter_need where coalesce(renter_households, annual_filings) is not null",
}


@dataclass(frozen=True)
class Published:
    row_counts: dict[str, int]
    #: By part. With the extras off, the parts are the three methods.
    counties: dict[str, int]
    labels: list[str]
    #: By condition.
    notices: dict[str, list[build_state.Notice]]
    review: Review


def publish(workspace: Workspace) -> Published:
    staged = Workspace(workspace.scratch)
    with workspace.connect() as connection:
        engine.add_functions(connection)  # a mart or a notice may be a view
        marts = read_marts(connection, build_state.built(connection, "marts"))
        row_counts = {mart.name: mart.row_count for mart in marts}
        counties = {
            part: scalar(connection, f"select count(distinct county_geoid) from marts.{rows}")
            for part, rows in _COUNTY_MARTS.items()
            if rows.split()[0] in row_counts
        }
        staged.exports.mkdir()
        # The report is mostly Python's work, and the rest DuckDB's.
        with ThreadPoolExecutor(1) as thread, connection.cursor() as other:
            report = thread.submit(_draw, other, staged)
            with writing_warehouse(connection, marts, staged.warehouse):
                write_exports(connection, marts, staged.exports, "published")
            review = write_review(connection, workspace) if has_extras(connection) else count_rows(connection)
            report.result()
        published = Published(row_counts, counties, labels(connection), build_state.notices(connection), review)
    for label in published.labels:
        name = label.partition(":")[0].replace(" ", "_")
        (staged.exports / f"{name}.txt").write_text(label + "\n", encoding="utf-8")
    move_into_place([(path, workspace.out / path.name) for path in (staged.exports, staged.report, staged.warehouse)])
    return published


def _draw(connection: Connection, staged: Workspace) -> None:
    write_geojson(connection, staged.exports / "counties.geojson")
    write_report(connection, staged.report)
