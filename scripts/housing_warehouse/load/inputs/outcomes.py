"""What happened in counties, for checking the estimates.

The publishers' state and metro files fit these layouts too, so that the models can say what they are.
"""

from housing_warehouse.load.kinds import Header, Kind

#: CFPB's 2008-01, also as R (X2008.01) and spreadsheets (Jan-08, 2008-01-01, 1/1/2008) rewrite it.
_MONTH = r"x?20\d\d(0[1-9]|1[0-2])(01(000000)?)?|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\d\d|\d\d?0?120\d\d"

KINDS = (
    Kind(
        "cfpb_delinquency",
        "CFPB's mortgage delinquency",
        (Header(("region_type", "region_name | name"), ("fips_code", "cbsa_code"), melt=_MONTH),),
        needed=False,
    ),
    Kind(
        "eviction_estimates",
        "the Eviction Lab's estimates",
        (
            Header(
                ("eviction_year | year", "renting_hh", "filings_estimate", "hh_threat_estimate"),
                (
                    *("fips_county", "filings_ci_95_lower", "filings_ci_95_upper", "ind_filings_court_issued"),
                    *("hh_threat_95_lower", "hh_threat_95_upper", "ind_hht_observed"),
                ),
                telltale=("hh_threat_estimate",),
            ),
        ),
        needed=False,
    ),
)
