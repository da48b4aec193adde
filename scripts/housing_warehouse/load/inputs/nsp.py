"""Inputs of HUD's foreclosure estimates."""

from housing_warehouse.load.kinds import FixedWidth, Header, Kind, Positional

_PREDICTORS = (
    "high_cost_loans | total_hicost_2004_to_2006_hmda_loans",
    "loans | total_2004_to_2006_hmda_loans",
    "unemployment_rate | bls_unemployment_rate",
    "price_change | ofheo_price_change",
)
_HUD_EXTRAS = (
    *("countyname", "hhuniv", "estimated_number_foreclosures", "estimated_number_mortgages"),
    "vacant_addresses | total_90_day_vacant_residential_addresses",
    "addresses | total_residential_addresses",
    "high_cost_rate | estimated_hicost_loan_rate",
)
_PART_EXTRAS = (
    *("cousub", "cousubname", "place", "placename", "ur", "countyname", "logrecno"),
    *("cdbguogid", "cdbgname", "cdbgtype"),
    "price_change | ofheo_cbsa_home_price_decline_since_peak",
    # HUD's dictionary misspells these two.
    "unemployment_rate | bls_place_or_county_unempoloyment_rate_0608 | bls_place_or_county_unemployment_rate_0608",
    "vacancy_rate | usps_residential_vacacancy_rate | usps_residential_vacancy_rate",
    "high_cost_rate | hmda_hi_cost_loan_rate",
)
_LOAN = (
    "loan_year | as_of_year | as_of_date | activity_year",
    *("loan_type", "action_taken | action_type", "state_code", "county_code"),
    *("census_tract | census_tract_number", "rate_spread"),
)
_LOAN_SPANS = {
    "loan_year": (1, 4),
    "loan_type": (16, 16),
    "action_taken": (24, 24),
    "state_code": (30, 31),
    "county_code": (32, 34),
    "census_tract": (35, 41),
    "rate_spread": (67, 71),
}
_QUARTER = (
    "index_year | year | yr",
    "index_quarter | quarter | qtr",
    "price_index | index | index_nsa | hpi",
)
_HUD = ("hud_nsp_counties",)


def _hud(name: str, title: str, key: tuple[str, ...], extras: tuple[str, ...] = ()) -> Kind:
    layout = Header((*key, *_PREDICTORS), (*_HUD_EXTRAS, *extras))
    return Kind(f"hud_nsp_{name}", f"HUD's {title} file", (layout,), needed=name == "counties", unless=("hmda_loans",))


KINDS = (
    _hud(
        "places",
        "county-place",
        ("countyplace", "state", "county", "place"),
        ("placenm", "cdbguogid", "name"),
    ),
    _hud("tracts", "tract", ("tractcode",)),
    _hud("counties", "county", ("countycode",)),
    Kind(
        "hud_block_groups",
        "HUD's block-group parts",
        (Header(("state", "county", "tract", "blkgrp", "total_persons", "persons_lt_120_ami"), _PART_EXTRAS),),
    ),
    Kind(
        "nsp_state_totals",
        "state foreclosure totals",
        (
            Header(
                ("state", "foreclosure_starts"),
                ("mortgages", "owner_mortgages", "investor_share"),
                telltale=("foreclosure_starts",),
            ),
        ),
        unless=_HUD,
    ),
    Kind(
        "hmda_loans",
        "HMDA loan records",
        (FixedWidth(r"(19|20)\d\d[^,;\t|]{10}\d{3}[^,;\t|]{50}", _LOAN_SPANS, min_length=73), Header(_LOAN)),
        unless=_HUD,
    ),
    Kind(
        "hpi_metro",
        "the metro house price index",
        (
            Positional(
                r"[^|]*[A-Za-z][^|]*\|\d{5}(\.0)?\|\d{4}(\.0)?\|[1-4](\.0)?\|",
                {"area_code": 2, "index_year": 3, "index_quarter": 4, "price_index": 5},
            ),
        ),
        unless=_HUD,
    ),
    Kind(
        "hpi_nonmetro",
        "the non-metro house price index",
        (
            Header(("state", *_QUARTER)),
            Positional(
                r"[A-Za-z .]+\|\d{4}\|[1-4]\|[^|]+\|",
                {"state": 1, "index_year": 2, "index_quarter": 3, "price_index": 4},
            ),
            Positional(
                r"[^|]*[A-Za-z][^|]*\|([A-Z]{2}|\d\d?)\|\d{4}\|[1-4]\|",
                {"state": 2, "index_year": 3, "index_quarter": 4, "price_index": 5},
            ),
        ),
        unless=_HUD,
    ),
    Kind(
        "metro_definitions",
        "metro area definitions",
        (
            FixedWidth(
                r"\d{5} {3}(\d{5}| {5}) {3}(\d{5}| {5})( {3}|$)",
                {"cbsa_code": (1, 5), "division_code": (9, 13), "fips": (17, 21)},
            ),
            Header(("cbsa_code", "division_code | metro_division_code | div_code", "fips | county_geoid")),
        ),
        unless=_HUD,
    ),
    Kind(
        "bls_series",
        "BLS unemployment",
        (Header(("series_id", "series_year | year", "period", "series_value | value")),),
        unless=(*_HUD, "bls_annual"),
    ),
    Kind(
        "bls_annual",
        "BLS county annual means",
        (
            Positional(
                r"(CN|P[A-Z])\d{6,13}\|\d\d?\|\d{1,3}\|[^|]+\|\d{4}\|",
                {"state": 2, "county": 3, "series_year": 5, "sixth": 6, "ninth": 9, "tenth": 10},
            ),
        ),
        needed=False,
    ),
    Kind("bls_areas", "BLS area names", (Header(("area_type_code", "area_code", "area_text")),), needed=False),
    Kind(
        "usps_vacancy",
        "USPS vacancy",
        (
            Header(
                ("tract_geoid | geoid | tractcode | tract", "ams_res", "nostat_res", "res_vac"),
                ("vacancy_year | year", "vacancy_month | month"),
                telltale=("ams_res",),
            ),
        ),
        unless=_HUD,
    ),
    Kind(
        "nsp_benchmark",
        "a county delinquency benchmark",
        (Header(("county_geoid", "delinquency_rate"), ("households | hhuniv",), telltale=("delinquency_rate",)),),
        needed=False,
    ),
)
