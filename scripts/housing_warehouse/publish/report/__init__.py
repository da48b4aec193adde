"""Writes report.html: one page, with its script, outlines and figures inside it."""

from pathlib import Path
from typing import Any

import jinja2

from housing_warehouse.common.sql import Connection
from housing_warehouse.publish.marts import SYNTHETIC, has_extras, is_synthetic, labels
from housing_warehouse.publish.outlines import as_steps
from housing_warehouse.publish.report.figures import read_figures

#: The files of js/, in the order in which they run.
SCRIPTS = (
    *("data", "format", "places", "reasons", "page", "search", "tables", "charts", "maps"),
    *("renters", "filings", "aid", "risk", "measures"),
    *("time", "map_panels", "index_map", "grantees", "county", "area", "place_view"),
    *("compare", "validation", "trust", "about", "app"),
)


def write_report(connection: Connection, path: Path) -> None:
    environment = jinja2.Environment(loader=jinja2.FileSystemLoader(Path(__file__).parent), autoescape=True)
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    figures = read_figures(connection)
    page = environment.get_template("page.html").render(
        is_synthetic=is_synthetic(connection),
        # The page has a banner of its own for synthetic input.
        labels=[label for label in labels(connection) if label.strip() != SYNTHETIC.strip()],
        figures=figures,
        with_extras=has_extras(connection),
        outlines=as_steps(_states_shown(figures)),
        scripts=SCRIPTS,
    )
    path.write_text(page, encoding="utf-8")


def _states_shown(figures: dict[str, Any]) -> list[str]:
    """The states that a method or an extra reaches, as in js/places.js."""
    return sorted({*figures["reached_states"]["areas"], *(code[:2] for code in figures["county_profiles"]["areas"])})
