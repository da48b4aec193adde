"""HUD's foreclosure estimates: the raw path by hand, the statistics, and doubtful units."""

from operator import itemgetter

import numpy as np
import pytest
from nsp_world import SOUND, A, hud, loan, table, write
from scipy import stats
from support import bench, by, messages, published, read_csv, write_csv

from housing_warehouse.common.errors import InputError


@pytest.fixture
def raw(tmp_path):
    return write(tmp_path, SOUND | {"lar.dat": SOUND["lar.dat"] + loan(A, year=2003)})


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
        parts = sorted(workbench.rows("nsp_block_group"), key=itemgetter("tract_geoid", "blkgrp"))
    # Foreclosure rates are 13.2, 3.2, 3.2 and 3.925, and vacancy 10, 1, 1 and 5, so both rank the parts 4, 1, 1, 3.
    assert [row["estimated_foreclosure_abandonment_risk_score"] for row in parts] == [10, 1, 1, 7]
    assert [row["middle_low_mod_eligible"] for row in parts] == ["Y", "N", "N", "Y"]
    assert [row["bls_place_or_county_unempoloyment_rate_0608"] for row in parts] == [12, 12, 5, 4]
    assert [row["unemployment_source"] for row in parts] == ["bls_place", "bls_place", "bls_county", "bls_county"]
    assert [row["price_change_source"] for row in parts] == ["fhfa_metro"] * 3 + ["fhfa_nonmetro"]
    assert {(row["loans_source"], row["vacancy_source"]) for row in parts} == {("hmda", "usps")}


def test_each_mart_names_the_hud_file_that_stands_in(tmp_path):
    """One year of loans and a year's mean are worse than HUD's figures, at each level."""
    files = {
        "lar.dat": loan(A) * 60,
        "means.csv": "CN0100100000000,01,001,Autauga,2008,100,93,7,7.0\n",
        "parts.csv": SOUND["parts.csv"],
        "counties.csv": hud("countycode", "01001,14,60,5%,-10%,14,500"),
        "tracts.csv": hud("tractcode", f"{A},10,20,12%,-10%,10,100"),
        "places.csv": hud("countyplace,state,county,place", "1,01,001,62328,11,30,12%,-10%,11,200"),
    }
    sources = ("price_change_source", "unemployment_source", "loans_source", "vacancy_source")
    with bench(write(tmp_path, files)) as workbench:
        for mart, source, loans in (("county", "county", 60), ("tract", "tract", 20), ("county_place", "place", 30)):
            row = min(workbench.rows(f"nsp_{mart}"), key=lambda row: (row["county_geoid"], row.get("place")))
            assert {row[name] for name in sources} == {f"hud_{source}"}
            assert row["total_2004_to_2006_hmda_loans"] == loans
        assert workbench.rows("nsp_tract")[1]["unemployment_source"] == "hud_county"
        part = by(workbench.rows("nsp_block_group"), "tract_geoid")[A]
        assert {part[name] for name in sources} == {"hud_tract"}
        assert {workbench.rows("nsp_state")[0][name] for name in sources[:3]} == {"hud_county"}


def test_a_state_that_is_shared_among_too_few_counties_is_named(raw):
    write(raw, {"benchmark.csv": table("county_geoid,delinquency_rate", "01001,1", "02013,2")})
    with bench(raw) as workbench:
        warnings = messages(workbench, "nsp_notices", "warning")
    assert "come out too high, in: AL." in warnings and "1 counties of your benchmark have no estimate" in warnings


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
