"""HUD's foreclosure estimates: the raw path by hand, the statistics, and doubtful units."""

import numpy as np
import pytest
from scipy import stats
from support import bench, by, messages, published, read_csv, write_csv

from housing_warehouse.common.errors import InputError


def loan(tract, spread="NA", year=2005, loan_type=1, action=1):
    return f"{year}00000000011{loan_type}1100100{action}NA   {tract[:9]}.{tract[9:]}{'':25}{spread:<5}210000001\n"


@pytest.fixture
def raw(tmp_path):
    """Tracts A and B lie in metro county 01001, and C in non-metro 01003. A is all of a city; B is a quarter in it."""
    a, b, c = "01001000100", "01001000200", "01003000100"
    loans = (
        loan(a, "03.00") * 10
        + loan(a) * 10
        + loan(b, "04.10") * 4
        + loan(b) * 36
        + loan(c, "05.00") * 10
        + loan(c) * 30
    )
    ignored = loan(a, year=2003) + loan(a, loan_type=2) + loan(a, action=3)
    files = {
        "lar.dat": loans + ignored,
        "totals.csv": "state,foreclosure_starts,owner_mortgages,investor_share\nAL,500,8000,0.2\n",
        "hpi.csv": '"M, AL",33860,2006,2,200,(1)\n"M, AL",33860,2007,2,-,-\n"M, AL",33860,2008,2,180,(1)\n',
        "nonmetro.csv": "State,Year,Quarter,Index\nAL,2007,1,100\nAL,2008,1,105\n",
        "areas.txt": "Areas\n\n33860                   M, AL\n33860           01001         Autauga County, AL\n",
        "la.data": "series_id\tyear\tperiod\tvalue\n"
        "LAUCN010010000000003\t2008\tM06\t5.0\nLAUCN010030000000003\t2008\tM06\t4.0\nLAUCT016232800000003\t2008\tM06\t12.0\n",
        "usps.csv": f"GEOID,AMS_RES,NOSTAT_RES,RES_VAC\n{a},110,10,10\n{b},400,0,4\n{c},200,0,10\n",
        "parts.csv": "state,county,place,tract,blkgrp,Total_Persons,Persons_lt_120_AMI\n"
        "01,001,62328,000100,1,100,51\n01,001,62328,000200,1,100,50\n01,001,99999,000200,2,300,0\n01,003,99999,000100,1,80,80\n",
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    return tmp_path


def test_from_loan_records_to_block_group_scores(raw):
    # The state has 8,000 / 0.8 = 10,000 mortgages, or 100 for each loan.
    # County 01001: -2.211 + 1.31 + 0.152 x 23.33 + 0.392 x 5 = 4.6057, on 6,000 mortgages.
    # County 01003: -2.211 + 0 + 0.152 x 25 + 0.392 x 4 = 3.157, on 4,000. So k = 500 / 40,262 = 0.0124187.
    # Tract A: -2.211 + 1.31 + 7.6 + 0.392 x 10 (capped) = 10.619. Tract B: -2.211 + 1.31 + 1.52 + 1.96 = 2.579.
    # The city has A's 20 loans and a quarter of B's 40, 11 of them high cost: -2.211 + 1.31 + 5.573 + 3.92 = 8.592.
    def figures(model):
        return [
            (row["estimated_number_mortgages"], row["estimated_number_foreclosures"]) for row in workbench.rows(model)
        ]

    with bench(raw) as workbench:
        assert figures("nsp_county") == [(6000, 343), (4000, 157)]
        assert figures("nsp_tract") == [(2000, 264), (4000, 128), (4000, 157)]
        assert figures("nsp_county_place") == [(3000, 320), (3000, 96), (4000, 157)]
        parts = workbench.rows("nsp_block_group")
    # Foreclosure rates are 13.2, 3.2, 3.2 and 3.925, and vacancy 10, 1, 1 and 5, so both rank the parts 4, 1, 1, 3.
    assert [row["estimated_foreclosure_abandonment_risk_score"] for row in parts] == [10, 1, 1, 7]
    assert [row["middle_low_mod_eligible"] for row in parts] == ["Y", "N", "N", "Y"]
    assert [row["bls_place_or_county_unempoloyment_rate_0608"] for row in parts] == [12, 12, 5, 4]


def test_the_cap_can_be_turned_off(raw):
    with bench(raw, nsp_unemployment_cap=None) as workbench:
        assert workbench.rows("nsp_tract")[0]["estimated_number_foreclosures"] == 283  # 11.403 x 2,000 x k


def test_a_state_with_no_total_is_named(raw):
    (raw / "totals.csv").unlink()
    with bench(raw) as workbench:
        assert "no estimates: AL." in messages(workbench, "nsp_notices", "warning")
        assert {row["estimated_number_foreclosures"] for row in workbench.rows("nsp_county")} == {None}


def test_a_cut_loan_file_is_refused(raw):
    (raw / "lar.dat").write_text((raw / "lar.dat").read_text()[:-30])
    with pytest.raises(InputError, match=r"lar\.dat: line 103 is shorter"), bench(raw):
        pass


def write_counties(folder, unemployment, prices):
    loans = {"total_hicost_2004_to_2006_HMDA_loans": 1, "total_2004_to_2006_HMDA_loans": 10}
    rows = [
        {"countycode": f"0100{n}", **loans, "bls_unemployment_rate": rate, "ofheo_price_change": change}
        for n, (rate, change) in enumerate(zip(unemployment, prices, strict=True))
    ]
    write_csv(folder / "hud.csv", rows)


@pytest.mark.parametrize(
    ("unemployment", "prices", "variables"),
    [
        (["0.05", "0.06"], ["-0.12", "#NULL!"], {}),
        (["5", "6"], ["-12", "-17976931348623156e290"], {}),
        (["5.0%", "6.0%"], ["-12%", "####"], {}),
        (["5", "6"], ["-12", ""], {"nsp_hud_rate_unit": "percent"}),
    ],
)
def test_rates_in_any_plain_unit(tmp_path, unemployment, prices, variables):
    write_counties(tmp_path, unemployment, prices)
    with bench(tmp_path, **variables) as workbench:
        assert workbench.rows("nsp_input_notices") == workbench.rows("nsp_value_input_notices") == []
        rows = workbench.rows("nsp_county")
    assert [(row["bls_unemployment_rate"], row["ofheo_price_change"]) for row in rows] == [(5, -12), (6, None)]


@pytest.mark.parametrize(("unemployment", "prices"), [(["0.05", "6"], ["0", "0"]), (["5", "6"], ["-0.12", "0"])])
def test_rates_in_doubt_are_refused(tmp_path, unemployment, prices):
    write_counties(tmp_path, unemployment, prices)
    with bench(tmp_path) as workbench:
        assert "hud.csv: cannot tell the unit" in messages(workbench, "nsp_input_notices", "error")


def test_correlation_and_significance_match_scipy(demo):
    benchmark = by(read_csv(demo / "private/synthetic_demo/synthetic_benchmark.csv"), "county_geoid")
    counties = [row for row in published(demo, "nsp_county") if row["estimated_foreclosure_rate"] is not None]
    results = published(demo, "nsp_reliability")
    for result in results:
        pairs = [
            (row["estimated_foreclosure_rate"], float(benchmark[row["county_geoid"]]["delinquency_rate"]))
            for row in counties
            if row["state"] == result["state_fips"]
            and (result["county_set"] == "all" or int(benchmark[row["county_geoid"]]["households"]) > 15000)
        ]
        expected = stats.pearsonr(*zip(*pairs, strict=True))
        assert (result["n"], result["is_significant"]) == (len(pairs), expected.pvalue < 0.05)
        assert (result["correlation"], result["p_value"]) == pytest.approx(tuple(expected), abs=1e-10)
    assert {result["n"] % 2 for result in results} == {0, 1}


def test_the_refit_matches_numpy(real):
    states = published(real, "nsp_state")
    terms = ("price_change", "high_cost_rate", "unemployment_rate")
    x = np.array([[1, *(row[term] for term in terms)] for row in states])
    y = np.array([row["foreclosure_rate"] for row in states])
    solution, (residual,), *_ = np.linalg.lstsq(x, y)
    expected = dict(zip(("intercept", *terms), solution, strict=True)) | {
        "r_squared": 1 - residual / (y.var() * len(y))
    }
    assert {row["term"]: row["refit_value"] for row in published(real, "nsp_regression")} == pytest.approx(expected)
