"""Inputs of HUD's foreclosure estimates."""

from housing_warehouse.load.kinds import FixedWidth, Header, Kind, Layout, Positional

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
    "loan_amount": (19, 23),
    "sequence_number": (74, 80),
}
#: The files of 2007 to 2016 that have commas or bars between fields, and no header.
_LOAN_POSITIONS = {
    "loan_year": 1,
    "loan_type": 4,
    "action_taken": 10,
    "state_code": 12,
    "county_code": 13,
    "census_tract": 14,
    "rate_spread": 34,
    "loan_amount": 8,
    "sequence_number": 38,
}
_YEAR = "index_year | year | yr"
_QUARTER = (_YEAR, "index_quarter | quarter | qtr")
_INDEX = "price_index | index | index_nsa | hpi"
#: Any name for an index, or the number that a program gives a column with none.
_INDEX_HEADER = r"index|hpi|price|value|nsa|^[a-z]*\d+$|^$"
_AREA_NAME = "area_name | metro | metro_name | metro_area | place_name | cbsa_name | msa_name | name"
_CBSA = "area_code | cbsa | cbsa_code | msa | msa_code"
_DIVISION = "division_code | metropolitan_division_code | metro_division_code | metro_div_code | div_code"
_AREA_TYPE = "area_type | metropolitan_micropolitan_statistical_area | metropolitan_micropolitan_statis | level_of_cbsa"
_HUD = ("hud_nsp_counties",)
_GET_INDEXES = "The method needs the quarterly all-transactions ones: hpi_at_metro and hpi_at_nonmetro, or hpi_master."
_GET_LIST_1 = "The method needs the counties of each metro area: get the Census Bureau's list1."


def _hud(name: str, title: str, key: tuple[str, ...], extras: tuple[str, ...] = ()) -> Kind:
    layout = Header((*key, *_PREDICTORS), (*_HUD_EXTRAS, *extras))
    return Kind(f"hud_nsp_{name}", f"HUD's {title} file", (layout,), needed=name == "counties", unless=("hmda_loans",))


def _sibling(name: str, title: str, advice: str, *layouts: Layout) -> Kind:
    return Kind(name, title, layouts, refusal=f"seems to be {title}. {advice}")


#: Files from the same pages as the inputs, whose columns show what they are. Those that only their values
#: give away are refused in models/notices/nsp.
_SIBLINGS = (
    _sibling(
        "hpi_purchase_only_metro",
        "FHFA's purchase-only index for metro areas",
        _GET_INDEXES,
        Header((_CBSA, _AREA_NAME, *_QUARTER, "index_nsa", "index_sa")),
        Positional(r"\d{5}\|[^|]*[A-Za-z][^|]*\|\d{4}\|[1-4]\|[\d.]+\|[\d.]+$", {"area_code": 1}),
    ),
    _sibling(
        "hpi_expanded_metro",
        "FHFA's expanded-data index for metro areas",
        _GET_INDEXES,
        Header(("city", _AREA_NAME, *_QUARTER, "index_nsa", "index_sa")),
    ),
    _sibling(
        "hpi_purchase_only_state",
        "FHFA's purchase-only index for whole states, or its expanded-data index, which has the same columns",
        _GET_INDEXES,
        Header(("state", *_QUARTER, "index_nsa", "index_sa")),
    ),
    _sibling(
        "hpi_purchase_only_nation",
        "FHFA's purchase-only index for the nation and its census divisions",
        _GET_INDEXES,
        Header((*_QUARTER, "index_po_nsa | index_po_not_seasonally_adjusted")),
    ),
    _sibling(
        "hpi_zip",
        "FHFA's index for ZIP codes",
        _GET_INDEXES,
        Header(("zip3 | three_digit_zip_code | five_digit_zip_code", _YEAR, _INDEX)),
    ),
    _sibling("hpi_annual", "one of FHFA's annual indexes", _GET_INDEXES, Header(("annual_change", _YEAR, _INDEX))),
    _sibling("necta_definitions", "a list of New England city and town areas", _GET_LIST_1, Header(("necta_code",))),
    _sibling(
        "principal_cities",
        "the list of metro areas' principal cities",
        _GET_LIST_1,
        Header(("cbsa_code", "principal_city_name")),
    ),
    _sibling(
        "bls_latest_months",
        "BLS's county table of the latest 14 months",
        "Get la.data.64.County, which has every month.",
        Positional(r"CN\d{13}\|\d\d?\|\d{1,3}\|[^|]+\|[A-Z][a-z]{2}-\d\d", {"area_code": 1}),
    ),
    _sibling(
        "usps_all_addresses",
        "USPS vacancy from before 2008, which does not tell homes from businesses",
        "Get the file of the reference quarter.",
        Header(("ams", "vac", "nostat")),
    ),
)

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
        (
            FixedWidth(r"(19|20)\d\d[^,;\t|]{10}\d{3}[^,;\t|]{50}", _LOAN_SPANS, min_length=73),
            Header(_LOAN, ("loan_amount | loan_amount_000s", "sequence_number")),
            Positional(r"20\d\d\|[^|]{1,10}\|\d\|[1-4](\|[1-3]){3}\|\d+\|[1-3]\|[1-8](\|[^|]*){28}", _LOAN_POSITIONS),
        ),
        unless=_HUD,
    ),
    Kind(
        "hpi_metro",
        "the metro house price index",
        (
            Positional(
                r"[^|]*[A-Za-z][^|]*\|\d{5}(\.0)?\|\d{4}(\.0)?\|[1-4](\.0)?\|",
                {"area_name": 1, "area_code": 2, "index_year": 3, "index_quarter": 4, "price_index": 5},
                _INDEX_HEADER,
            ),
            Header((_AREA_NAME, f"{_CBSA} | code | place_id", *_QUARTER, f"{_INDEX} | value")),
            Header((_CBSA, *_QUARTER, _INDEX)),
        ),
        unless=(*_HUD, "hpi_master"),
    ),
    Kind(
        "hpi_nonmetro",
        "the non-metro house price index",
        (
            Header(("state", *_QUARTER, _INDEX)),
            Positional(
                r"[A-Za-z .]+\|\d{4}\|[1-4]\|[^|]+\||[A-Z_]{2,6}\|\d{4}\|[1-4]\|[\d.]+$",
                {"state": 1, "index_year": 2, "index_quarter": 3, "price_index": 4},
                _INDEX_HEADER,
            ),
            Positional(
                r"[^|]*[A-Za-z][^|]*\|([A-Z]{2}|\d\d?)\|\d{4}\|[1-4]\|",
                {"state": 2, "index_year": 3, "index_quarter": 4, "price_index": 5},
                _INDEX_HEADER,
            ),
        ),
        unless=(*_HUD, "hpi_master"),
    ),
    Kind(
        "hpi_master",
        "FHFA's master file of house price indexes",
        (
            Header(
                (
                    *("hpi_type", "hpi_flavor", "frequency", "area_level | level", "place_id", _YEAR),
                    *("index_quarter | period", "price_index | index_nsa"),
                ),
                ("place_name",),
                telltale=("hpi_flavor",),
            ),
        ),
        needed=False,
    ),
    Kind(
        "metro_definitions",
        "metro area definitions",
        (
            FixedWidth(
                r"\d{5} {3}(\d{5}| {5}) {3}(\d{5}| {5})( {3}|$)",
                {"cbsa_code": (1, 5), "division_code": (9, 13), "fips": (17, 21), "area_type": (25, 200)},
            ),
            Header(("cbsa_code", _DIVISION, "fips | county_geoid"), (_AREA_TYPE, "cbsa_title")),
            Header(("cbsa_code", _DIVISION, "fips_state_code", "fips_county_code"), (_AREA_TYPE, "cbsa_title")),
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
                {
                    "state": 2,
                    "county": 3,
                    "series_year": 5,
                    "sixth": 6,
                    "seventh": 7,
                    "eighth": 8,
                    "ninth": 9,
                    "tenth": 10,
                },
            ),
            # The columns have moved between releases, so staging splits the line at its gaps.
            FixedWidth(r" *(CN|P[A-Z])\d{6,13} +\d\d +\d{3} +\S.* \d{4} ", {"whole_line": (1, 300)}),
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
    *_SIBLINGS,
)
