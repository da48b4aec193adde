"""Tables of the American Community Survey."""

from housing_warehouse.load.kinds import Header, Kind

_GEOGRAPHY = ("geo_id", "state", "county", "smaller_area | tract | block_group | county_subdivision")


def _acs(table: str, estimates: str) -> Kind:
    return Kind(f"acs_{table.lower()}", f"ACS table {table}", (Header((), _GEOGRAPHY, melt=estimates),))


KINDS = (
    _acs("DP04", r"dp04\d{4}e"),
    _acs("S2506", r"s2506c\d{5}e"),
    _acs("S2503", r"s2503c\d{5}e"),
    Kind(
        "acs_factfinder",
        "an ACS table from American FactFinder",
        (Header((), melt=r"hc\d\d(est|moe)?vc\d+"),),
        refusal=(
            "this ACS vintage does not fit: its column codes (HC01_VC03 and so on) are not those of 2019. "
            "Download the 2019 five-year table from data.census.gov."
        ),
    ),
)
