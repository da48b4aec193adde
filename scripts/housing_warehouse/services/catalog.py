"""Where the public files are. docs/inputs.md says how each address was confirmed."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from urllib.parse import quote

from housing_warehouse.load.inputs.acs import DETAILED_TABLES, kind_name

CENSUS_API = "https://api.census.gov/data"
SUMMARY_FILES = "https://www2.census.gov/programs-surveys/acs/summary_file"
CENSUS_FILES = "https://www2.census.gov/programs-surveys/demo/datasets/hhp"
#: The ERA authors' repository, at the commit that this project was checked against.
ERA_FILES = (
    "https://raw.githubusercontent.com/housinginitiative/era-county-level-dataset-codebase/"
    "20989723b2cc68418eeea2ec2d3a221ba22ee8e8"
)
CHAS_FILES = "https://www.huduser.gov/portal/datasets/cp"
LSC_FILES = "https://civilcourtdata.lsc.gov/downloads"
EVICTION_LAB_FILES = "https://eviction-lab-data-downloads.s3.amazonaws.com"
TRACKING_FILES = "https://evictionlab.org/uploads"
#: Public copies of what HUD does not serve to scripts.
COPIES = "https://raw.githubusercontent.com"
BY_HAND = (
    "ERA payment files (PHPDFs) and their geocodes: confidential, from Treasury or HUD under a data agreement.",
    "HUD's NSP tract, county-place and block-group files: from HUD USER.",
    "County mortgage delinquency, for validation: from CFPB's Mortgage Performance Trends.",
    "For NSP from raw files: state foreclosure totals (Mortgage Bankers Association), HMDA loan records, "
    "FHFA's house price indexes, metro area definitions, BLS unemployment and USPS vacancy.",
)

#: The nine cycles of 2024 count as weeks 64 to 72. Later releases have no states.
PULSE_WEEKS = range(13, 73)
_LAST_NUMBERED_WEEK = 63
#: Earlier tables give incomes as percents.
FIRST_ACS_YEAR = 2017
FIRST_SUMMARY_FILE_YEAR = 2018
_LAST_PROTOTYPE_YEAR = 2020

_CHAS_COPY = "housinginitiative/PHFA-Housing-Dash/318ee62c9a1d5302173d59128653edb757b84f17"
#: The newest release, and the last that gives Connecticut by county: the folder of its copy, and that file's SHA-256.
_CHAS_RELEASES = {
    "2018thru2022": ("data/chas_pa_2018-2022", "c353e312c23e40e01cc2806bf7d8553ab1c0e7e9dc787dde4925f7a7f7383267"),
    "2017thru2021": (
        "archive_v2025/chas_pa_2017-2021",
        "67b2fb20ed56afacf007790391eb9e956865a8928fc7de8f38b9631c6adf5b7e",
    ),
}
_NSP_COPY = "asrenninger/twentysixteen/89eb3cae736efcbc6dbc81410b6e9a13c62cee52/data-in/hud/nsp_foreclosures.csv"
_NSP_SHA256 = "4b629ec8ca3dfeacb1b1d4db543830a83442dffd141367234d9614c4fb19fbec"
_RELEASES = ("era1", "era2_q4", "era2_q2", "era2_q1", "era2_reachback")
_ERA = {
    "miscellaneous_data/nlihc_program_crosswalks": {
        "ERA1 UniqueProgram IDs to Grantees 4 27 23.xlsx": "nlihc_era1_grantees",
        "ERA2 UniqueProgram IDs to Grantees 4 27 23.xlsx": "nlihc_era2_grantees",
    },
    "miscellaneous_data/treasury_data": {
        "ERA1 & ERA2 Allocations as of 06.21.2024.xlsx": "treasury_allocations",
        "Q1-2021-Q4-2022-ERA-Demographic-Data.xlsx": "treasury_era1_spending",
        "ERA2-Cumulative-Program-Data-Q2-2021-Q3-2024.xlsx": "treasury_era2_spending",
    },
    "miscellaneous_data/geo_crosswalks": {
        "ZIP_COUNTY_032023.xlsx": "hud_zip_counties",
        "geocorr2022_2507107313.csv": "geocorr_places",
        "geocorr2022_2507101846.csv": "geocorr_subdivisions",
    },
    "outputs/validation_metrics": {
        f"{release}_grantee_goodness_checks_summary_2025-03-21.csv": "released_metrics" for release in _RELEASES
    },
    "outputs/aggregation_outputs": {
        f"county_{grain}_aggregated_2025-04-14.csv": "released_counties" for grain in ("month", "total")
    },
}


@dataclass(frozen=True)
class Download:
    #: Where the file goes, below the data folder.
    path: str
    url: str
    #: The kind of input that the body must be.
    kind: str
    parameters: dict[str, str] = field(default_factory=dict, repr=False)
    #: Without a key, the Census API sends a web page.
    needs_key: bool = False
    #: Set for a third party's copy, which must be the very file that was checked.
    sha256: str | None = None
    #: Where else to get the same figures, if this address fails.
    fallback: "Download | None" = None

    @property
    def choices(self) -> list["Download"]:
        return [self, *(self.fallback.choices if self.fallback else ())]


def acs_by_key(base: str, key: str | None, year: int) -> Iterator[Download]:
    for table, product, prefix in (
        ("DP04", "profile", "DP"),
        ("S2506", "subject", "ST"),
        ("S2503", "subject", "ST"),
    ):
        url = f"{base}/{year}/acs/acs5/{product}?get=group({table})&for=county:*"
        path = f"acs/ACS{prefix}5Y{year}.{table}.json"
        yield Download(path, url, kind_name(table), {"key": key} if key else {}, needs_key=True)


def acs_summary_file(base: str, year: int) -> Iterator[Download]:
    folder = "prototype" if year <= _LAST_PROTOTYPE_YEAR else "table-based-SF/data"
    for table in DETAILED_TABLES:
        name = f"acsdt5y{year}-{table.lower()}.dat"
        yield Download(f"acs/{name}", f"{base}/{year}/{folder}/5YRData/{name}", kind_name(table))


def pulse(base: str, weeks: Iterable[int]) -> Iterator[Download]:
    for week in weeks:
        if (cycle := week - _LAST_NUMBERED_WEEK) > 0:
            phase = "4" if cycle <= 3 else "4-1" if cycle <= 7 else "4-2"
            folder, name = f"2024/cycle{cycle:02}", f"HPS_Phase{phase}Cycle{cycle:02}_PUF_CSV.zip"
        else:
            # Weeks 41 and 52 began in December, and are in the next year's folder.
            year = 2020 if week <= 21 else 2021 if week <= 40 else 2022 if week <= 51 else 2023
            folder, name = f"{year}/wk{week}", f"HPS_Week{week:02}_PUF_CSV.zip"
        yield Download(f"pulse/{name}", f"{base}/{folder}/{name}", "pulse_responses")


def chas(base: str, copies: str) -> Iterator[Download]:
    for release, (folder, sha256) in _CHAS_RELEASES.items():
        table = f"{release}-050-csv/Table8.csv"
        copy = Download(f"need/{table}", f"{copies}/{_CHAS_COPY}/{folder}/{table}", "chas_table8", sha256=sha256)
        yield Download(f"need/{release}-050-csv.zip", f"{base}/{release}-050-csv.zip", "chas_table8", fallback=copy)


def filings(lsc_base: str, tracking_base: str, eviction_lab_base: str) -> Iterator[Download]:
    def download(url: str, kind: str, fallback: Download | None = None) -> Download:
        return Download(f"need/{url.rsplit('/', 1)[1]}", url, kind, fallback=fallback)

    yield download(f"{lsc_base}/monthly_county_data_download.csv", "lsc_filings")
    yield download(f"{lsc_base}/weekly_state_data_download.csv", "lsc_filings")
    for name in ("all_sites_monthly", "allstates_monthly"):
        # Whatever its name says, the file at the older address is kept current.
        older = download(f"{eviction_lab_base}/ets/{name}_2020_2021.csv", "ets_filings")
        yield download(f"{tracking_base}/{name}.csv", "ets_filings", older)
    # The folder is spelt so.
    estimates = "estimating-eviction-prevalance-across-us/county_eviction_estimates_2000_2018.csv"
    yield download(f"{eviction_lab_base}/{estimates}", "eviction_estimates")


def nsp(copies: str) -> Iterator[Download]:
    """No address at HUD is known. The copy lacks Alaska, Hawaii and Puerto Rico."""
    yield Download("nsp/nsp_foreclosures.csv", f"{copies}/{_NSP_COPY}", "hud_nsp_counties", sha256=_NSP_SHA256)


def era(base: str) -> Iterator[Download]:
    for folder, files in _ERA.items():
        for name, kind in files.items():
            target = "era_released" if folder.startswith("outputs") else "era_reference"
            yield Download(f"{target}/{name}", f"{base}/{folder}/{quote(name)}", kind)
