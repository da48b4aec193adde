"""Tables of the American Community Survey."""

from dataclasses import replace

from housing_warehouse.load.kinds import Header, Kind

_SMALLER = "smaller_area | tract | block_group | county_subdivision | place_remainder_or_part"
_AREA = ("state", "county", _SMALLER, "area_name | name | geo_name", "stated_year | year")
#: Each table that the method names, and the detailed table that has most of its figures.
_PROFILES = {"DP04": "B25091", "S2506": "B25098", "S2503": "B25118"}
DETAILED_TABLES = ("B25118", "B25098", "B25091", "B25070", "B25106")


def kind_name(table: str) -> str:
    return f"acs_{table.lower()}"


def _acs(table: str, code: str, wide: Header) -> Kind:
    """`code` is the pattern of a column's code. tidycensus's long form leaves off the E that marks an estimate."""
    long = Header(
        ("geo_id", "column_name | variable", "value | estimate"), _AREA, only_rows=("column_name", code + "e?")
    )
    return Kind(kind_name(table), f"ACS table {table}", (wide, long), family="acs")


def _profile(table: str, code: str) -> Kind:
    kind = _acs(table, code, Header((), ("geo_id", *_AREA), melt=code.replace("_", "") + "e"))
    return replace(kind, unless=(kind_name(_PROFILES[table]),), only_with=tuple(map(kind_name, _PROFILES)))


def _detailed(table: str) -> Kind:
    """stg_acs__cells lists the spellings of a column. The Summary File has 600,000 areas, so only counties are kept."""
    melt = r"(acs\d\d[15]yr)?" + table.lower() + r"(\d{3}e?|e\d{1,3})"
    wide = Header((), ("geo_id | geo_geoid | geo_fips", *_AREA), melt=melt, only_rows=("geo_id", r"0500+US.*|[^U]*"))
    return replace(_acs(table, table + r"_\d{3}", wide), unless=tuple(map(kind_name, _PROFILES)))


KINDS = (
    *map(_detailed, DETAILED_TABLES),
    _profile("DP04", r"dp04_\d{4}"),
    _profile("S2506", r"s2506_c\d\d_\d{3}"),
    _profile("S2503", r"s2503_c\d\d_\d{3}"),
    Kind(
        "acs_factfinder",
        "an ACS table from American FactFinder",
        (Header((), melt=r"hc\d\d(est|moe)?vc\d+"),),
        refusal="this ACS vintage does not fit: its column codes (HC01_VC03 and so on) are no longer used. "
        "Get the tables of 2017 or later, as `housing-warehouse fetch --only acs` does.",
    ),
    Kind(
        "acs_other_table",
        "another ACS table",
        (Header((), melt=r"(dp\d\d(pr)?\d{4}|s\d{4}(pr)?c\d{5}|[bc]\d{5}[a-i]?\d{3})e|[bc]\d{5}[a-i]?e\d{3}"),),
        hint="is an ACS table that the method does not read. `housing-warehouse fetch --only acs` gets those it does.",
    ),
    Kind(
        "acs_table_view",
        "an ACS table as data.census.gov shows it",
        (Header(("label_grouping",)),),
        hint="is an ACS table as data.census.gov shows it, with no column codes. Download it there as ZIP, not CSV.",
    ),
)
