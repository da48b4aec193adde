"""The `geocode` and `fetch` commands."""

import enum
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated
from urllib.parse import urlsplit

import typer

from housing_warehouse.build import pipeline
from housing_warehouse.common.errors import InputError
from housing_warehouse.common.workspace import open_workspace
from housing_warehouse.services import catalog, geocoder
from housing_warehouse.services.fetch import fetch as fetch_files
from housing_warehouse.services.geocode import geocode as geocode_addresses
from housing_warehouse.services.retry import Patience
from housing_warehouse.terminal.options import DEFAULT_OUT, Data, Out, data_folders

Retries = Annotated[int, typer.Option(min=0, help="Further tries after a passing failure.")]
Wait = Annotated[
    float,
    typer.Option(min=0, help="Seconds before the first retry. It doubles each time, and a server may ask for more."),
]
Timeout = Annotated[float, typer.Option(min=0.1, help="Seconds to wait for an answer.")]


class Group(enum.StrEnum):
    acs = "acs"
    pulse = "pulse"
    era = "era"
    need = "need"
    nsp = "nsp"


def geocode(
    data: Data = None,
    out: Out = DEFAULT_OUT,
    yes: Annotated[bool, typer.Option("--yes", help="Send without asking.")] = False,
    url: Annotated[str, typer.Option(envvar="HOUSING_GEOCODER_URL", help="The batch geocoder.")] = geocoder.URL,
    batch_size: Annotated[int, typer.Option(min=1, max=geocoder.MAX_BATCH, help="Smaller batches fail less.")] = 1000,
    retries: Retries = 4,
    retry_wait: Wait = 2,
    timeout: Timeout = 900,
    missing_tracts: Annotated[
        bool, typer.Option("--missing-tracts", help="Also send again each stored match that has no tract.")
    ] = False,
) -> None:
    """Send the addresses of payments that have no geocode row to the Census geocoder. It asks first."""
    with open_workspace(out) as workspace:
        if data:
            pipeline.load_step(workspace, data_folders(data, False, out), demo=False)
        patience = Patience(retries, retry_wait, timeout)
        geocode_addresses(
            workspace, _web_address(url), batch_size, patience, lambda: yes or _consents(), missing_tracts
        )


def fetch(
    data: Annotated[Path, typer.Option(file_okay=False, help="The data folder to download into.")],
    only: Annotated[list[Group] | None, typer.Option(help="Fetch only this group. Repeatable.")] = None,
    weeks: Annotated[str, typer.Option(help="Pulse weeks, such as 26-27. 64-72 are the cycles of 2024.")] = "13-45",
    acs_year: Annotated[
        int,
        typer.Option("--acs-year", "--year", min=catalog.FIRST_ACS_YEAR, max=9999, help="The ACS tables' last year."),
    ] = 2019,
    refresh: Annotated[bool, typer.Option("--refresh", help="Fetch files that are there already, too.")] = False,
    census_key: Annotated[str | None, typer.Option(envvar="CENSUS_API_KEY", help="Your Census API key.")] = None,
    acs_url: Annotated[str, typer.Option(envvar="HOUSING_ACS_URL", help="The Census API.")] = catalog.CENSUS_API,
    pulse_url: Annotated[str, typer.Option(envvar="HOUSING_PULSE_URL", help="Pulse's files.")] = catalog.CENSUS_FILES,
    era_url: Annotated[str, typer.Option(envvar="HOUSING_ERA_URL", help="The ERA authors' files.")] = catalog.ERA_FILES,
    chas_url: Annotated[str, typer.Option(envvar="HOUSING_CHAS_URL", help="HUD's CHAS files.")] = catalog.CHAS_FILES,
    lsc_url: Annotated[str, typer.Option(envvar="HOUSING_LSC_URL", help="LSC's court filings.")] = catalog.LSC_FILES,
    eviction_lab_url: Annotated[
        str, typer.Option(envvar="HOUSING_EVICTION_LAB_URL", help="The Eviction Lab's files.")
    ] = catalog.EVICTION_LAB_FILES,
    tracking_url: Annotated[
        str, typer.Option(envvar="HOUSING_TRACKING_URL", help="The Eviction Tracking System's current files.")
    ] = catalog.TRACKING_FILES,
    summary_file_url: Annotated[
        str, typer.Option(envvar="HOUSING_SUMMARY_FILE_URL", help="The ACS Summary File.")
    ] = catalog.SUMMARY_FILES,
    copies_url: Annotated[
        str, typer.Option(envvar="HOUSING_COPIES_URL", help="The host of the pinned copies of HUD's files.")
    ] = catalog.COPIES,
    retries: Retries = 6,
    retry_wait: Wait = 5,
    timeout: Timeout = 300,
) -> None:
    """Download the public inputs of all three methods and of need. No key is needed."""
    by_key = list(catalog.acs_by_key(_web_address(acs_url), census_key, acs_year))
    has_them = not refresh and all((data / download.path).exists() for download in by_key)
    # The API's tables are far smaller, having counties alone.
    uses_api = census_key or has_them or acs_year < catalog.FIRST_SUMMARY_FILE_YEAR
    copies = _web_address(copies_url)
    groups: dict[Group, Iterable[catalog.Download]] = {
        Group.need: [
            *catalog.chas(_web_address(chas_url), copies),
            *catalog.filings(*map(_web_address, (lsc_url, tracking_url, eviction_lab_url))),
        ],
        Group.era: catalog.era(_web_address(era_url)),
        Group.nsp: catalog.nsp(copies),
        Group.acs: by_key if uses_api else catalog.acs_summary_file(_web_address(summary_file_url), acs_year),
        Group.pulse: catalog.pulse(_web_address(pulse_url), _week_range(weeks)),
    }
    downloads = [download for group, listed in groups.items() if group in (only or groups) for download in listed]
    fetch_files(downloads, data, Patience(retries, retry_wait, timeout), refresh)


def _consents() -> bool:
    try:
        return typer.confirm("Send them?")
    except typer.Abort:
        return False


def _web_address(url: str) -> str:
    if not re.match(r"https?://[^/\[]|https?://\[.*\]", url) or not urlsplit(url).hostname:
        raise InputError("A service's address must start with http:// or https://.")
    return url.rstrip("/")


def _week_range(weeks: str) -> range:
    bounds = re.fullmatch(r"(\d+)(?:-(\d+))?", weeks)
    first, last = (int(bounds[1]), int(bounds[2] or bounds[1])) if bounds else (0, 0)
    known = catalog.PULSE_WEEKS
    if not known[0] <= first <= last <= known[-1]:
        raise InputError(f"--weeks must lie within {known[0]}-{known[-1]}, such as 26-27.")
    return range(first, last + 1)
