"""Tables of the American Community Survey."""

from housing_warehouse.load.kinds import Header, Kind

_SMALLER = "smaller_area | tract | block_group | county_subdivision | place_remainder_or_part"
_AREA = ("state", "county", _SMALLER, "area_name | name", "stated_year | year")
_GET = "Download the five-year DP04, S2506 and S2503 for counties, of 2017 or later, from data.census.gov."


def _acs(table: str, code: str) -> Kind:
    """`code` is the pattern of a column's code. tidycensus's long form leaves off the E that marks an estimate."""
    wide = Header((), ("geo_id", *_AREA), melt=code.replace("_", "") + "e")
    long = Header(
        ("geo_id", "column_name | variable", "value | estimate"), _AREA, only_rows=("column_name", code + "e?")
    )
    return Kind(f"acs_{table.lower()}", f"ACS table {table}", (wide, long), family="acs")


KINDS = (
    _acs("DP04", r"dp04_\d{4}"),
    _acs("S2506", r"s2506_c\d\d_\d{3}"),
    _acs("S2503", r"s2503_c\d\d_\d{3}"),
    Kind(
        "acs_factfinder",
        "an ACS table from American FactFinder",
        (Header((), melt=r"hc\d\d(est|moe)?vc\d+"),),
        refusal=f"this ACS vintage does not fit: its column codes (HC01_VC03 and so on) are no longer used. {_GET}",
    ),
    Kind(
        "acs_other_table",
        "another ACS table",
        (Header((), melt=r"(dp\d\d(pr)?\d{4}|s\d{4}(pr)?c\d{5}|[bc]\d{5}[a-i]?\d{3})e"),),
        hint=f"is an ACS table that the method does not read. {_GET}",
    ),
    Kind(
        "acs_table_view",
        "an ACS table as data.census.gov shows it",
        (Header(("label_grouping",)),),
        hint="is an ACS table as data.census.gov shows it, with no column codes. Download it there as ZIP, not CSV.",
    ),
)
