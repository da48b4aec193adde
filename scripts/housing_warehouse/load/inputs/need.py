"""Court filings and HUD's CHAS.

LSC's files of counties and of states, by month and by week, have one header. The models tell them apart.
"""

from housing_warehouse.load.kinds import Header, Kind

_ETS_FILINGS = "filings | filings_2020 | filings_counts | month_filings"
_CHAS_AREA = ("period | source", "sumlevel", "geoid")
#: All households, renters, the five bands of renters' income, and the severely burdened of the lowest two.
_CHAS_ESTIMATES = tuple(f"t8_est{line}" for line in (1, 68, 69, 82, 95, 108, 121, 76, 89))
_CHAS_MARGINS = tuple(f"t8_moe{line}" for line in (68, 69, 82, 76, 89))

KINDS = (
    Kind(
        "lsc_filings",
        "LSC's eviction filings",
        (
            Header(
                ("fips", "period | date | month_start_date", "filings | filings_count | monthly_eviction_filings"),
                ("renters | renter_occupied_housing_units",),
            ),
        ),
        unless=("ets_filings",),
    ),
    Kind(
        "ets_filings",
        "the Eviction Tracking System's filings",
        (
            Header(
                ("area_type | type", "geoid", "period | month | xfilemonth", _ETS_FILINGS),
                ("site | city | state", "period_year | xfileyear"),
            ),
        ),
        needed=False,
    ),
    Kind(
        "ets_weekly_filings",
        "the Eviction Tracking System's weekly filings",
        (Header(("geoid", "week_date | week", _ETS_FILINGS), without=("month",)),),
        hint="is a weekly file of the Eviction Tracking System. Weeks cross months: get its monthly twin.",
    ),
    Kind(
        "chas_table8",
        "HUD's CHAS Table 8",
        (Header((*_CHAS_AREA, *_CHAS_ESTIMATES, *_CHAS_MARGINS), ("area_name | name",), telltale=("t8_est68",)),),
    ),
    Kind(
        "chas_other_table",
        "another CHAS table",
        (Header(("geoid",), melt=r"t(?!8est)\d\d?[a-c]?est\d+"),),
        hint="is a table of HUD's CHAS that is not needed. Only Table 8 is read.",
    ),
    Kind(
        "eviction_court_issued",
        "the Eviction Lab's court-issued counts",
        (Header(("fips_county", "renting_hh", "filings_observed")),),
        hint="is the Eviction Lab's file of court-issued counts. Get county_eviction_estimates_2000_2018.csv, "
        "which marks the rows that courts counted.",
    ),
)
