"""Writes report.html: one page, with its charting library, shapes and figures inside it."""

from importlib import resources
from pathlib import Path

import jinja2

from housing_warehouse.common.sql import Connection
from housing_warehouse.publish.marts import is_synthetic
from housing_warehouse.publish.report.figures import read_figures
from housing_warehouse.publish.report.shapes import county_shapes

_HERE = Path(__file__).parent


def write_report(connection: Connection, path: Path, cache: Path) -> None:
    environment = jinja2.Environment(loader=jinja2.FileSystemLoader(_HERE), autoescape=True)
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    page = environment.get_template("page.html").render(
        is_synthetic=is_synthetic(connection),
        figures=read_figures(connection),
        shapes=county_shapes(cache),
        plotly=(resources.files("plotly") / "package_data" / "plotly.min.js").read_text(encoding="utf-8"),
    )
    path.write_text(page, encoding="utf-8")
