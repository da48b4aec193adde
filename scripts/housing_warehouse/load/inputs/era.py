"""ERA's public inputs."""

from housing_warehouse.load.kinds import Header, Kind, Outline

_GRANTEE = ("geographic_level", "state", "locality", "recipient_name", "recipient_type")
_ALLOCATION = ("recipient_name", "state", "recipient_type", "total_updated_allocation")
_GEOCORR = ("county", "afact", "afact2", "pop20")
_EARLIER_GEOCORR = (
    *("county | county14", "afact", "area | place | placefp | placefp14 | cousubfp | cousubfp14"),
    "weight | pop2k | pop10 | pop14 | pop16 | hus2k | hus10",
)
_METRICS = (
    *("grantee_id_combined", "program", "grantee_name", "grantee_state", "scenario", "ok_n", "total_n", "sum_spent"),
    *("percent_of_allocation_spent", "total_updated_allocation"),
    *("pct_of_spending_in_php_file_quarterly", "pct_of_spending_in_php_file_summation"),
    *("state_pct_of_spending_in_php_file_quarterly", "state_pct_of_spending_in_php_file_summation"),
)

KINDS = (
    Kind(
        "nlihc_era1_grantees",
        "NLIHC's ERA1 grantee list",
        (Header(("era1_id | emergency_rental_application_name", *_GRANTEE)),),
    ),
    Kind(
        "nlihc_era2_grantees",
        "NLIHC's ERA2 grantee list",
        (Header(("era2_id | slt_application_name_era2", *_GRANTEE), ("recipient_name_unclean_era2",)),),
    ),
    Kind(
        "treasury_allocations",
        "Treasury's allocations",
        (
            Header(
                ("application_number | era_application_number | slt_application_number", *_ALLOCATION),
                telltale=("total_updated_allocation",),
            ),
        ),
        unless=("released_metrics",),
        needed_with=("phpdf_payments",),
    ),
    Kind(
        "treasury_era1_spending",
        "Treasury's ERA1 expenditures",
        (Outline((r"\(ERA1\)", "^Expenditure on Assistance to Households")),),
        unless=("released_metrics",),
        needed_with=("phpdf_payments",),
    ),
    Kind(
        "treasury_era2_spending",
        "Treasury's ERA2 expenditures",
        (Outline(("^Total Expenditures by Expenditure Category", "^Rental Assistance Projects")),),
        unless=("released_metrics",),
        needed_with=("phpdf_payments",),
    ),
    Kind(
        "hud_zip_counties",
        "HUD's ZIP-county crosswalk",
        # It has no state column before 2021. The first layout lets a file that lacks another column be named.
        (
            Header(("zip", "county", "usps_zip_pref_state", "res_ratio")),
            Header(("zip", "county", "res_ratio"), ("usps_zip_pref_state",)),
        ),
        unless=("released_metrics",),
        needed_with=("phpdf_payments",),
    ),
    Kind("geocorr_places", "Geocorr's county-place file", (Header((*_GEOCORR, "place", "place_name")),)),
    Kind(
        "geocorr_subdivisions",
        "Geocorr's county-subdivision file",
        (Header((*_GEOCORR, "cousub20", "mcd_name")),),
    ),
    Kind(
        "hud_other_crosswalk",
        "another of HUD's ZIP crosswalks",
        (Header(("zip", "res_ratio", "area | tract | cbsa | cbsa_div | cd | county_sub | geoid")),),
        hint="is one of HUD's ZIP crosswalks, but has no column COUNTY. Get ZIP_COUNTY.",
    ),
    Kind(
        "geocorr_earlier",
        "a Geocorr file of an earlier census",
        (Header(_EARLIER_GEOCORR, without=("pop20", "hus20")),),
        refusal="is a Geocorr file of an earlier census. Get Geocorr 2022's, weighted by the population of 2020.",
    ),
    Kind("released_metrics", "the authors' released grantee metrics", (Header(_METRICS),), needed=False),
    Kind(
        "released_counties",
        "the authors' released county figures",
        (
            Header(
                ("county_geoid_coalesced", "sum_assistance_amount", "unique_assisted_addresses"),
                ("month_of_payment",),
                telltale=("county_geoid_coalesced",),
            ),
        ),
        needed=False,
    ),
)
