"""The smoothed index and the outcomes on the real survey, weeks 15 to 63. The tests share one load."""

from contextlib import contextmanager

import pytest
from harness import Workbench
from support import bench, by

from housing_warehouse.common.sql import records

pytestmark = pytest.mark.xdist_group("survey")


@pytest.fixture(scope="module")
def survey(data):
    folders = ("pulse", "pulse_later", "acs_2019_1y", "outcomes", "nsp_hud", "filings", "chas")
    with bench(*(data / name for name in folders)) as workbench:
        yield workbench


def query(workbench, text):
    return records(workbench.connection, workbench.render(text))


@contextmanager
def variant(survey, name, responses):
    """The same models over other respondents, in a database of their own. `responses` reads the view `loaded`."""
    loaded, acs = survey.ref("stg_pulse__responses"), survey.ref("hsi_county_columns")
    connection = survey.connection
    connection.execute(f"attach ':memory:' as {name}; use {name}")
    try:
        connection.execute(f"create view loaded as from memory.{loaded}")
        connection.execute(f"create table stg_pulse__responses as {responses}")
        connection.execute(f"create table hsi_county_columns as from memory.{acs}")
        yield Workbench(connection, raw="memory.raw")
    finally:
        connection.execute(f"use memory; detach {name}")


def fit_half(survey, seed, side):
    half = f"from loaded where survey_week <= 45 and md5_number_lower(respondent_id || '{seed}') % 2 = {side}"
    with variant(survey, "half", half) as workbench:
        cell = ("tenure", "state_fips", "income_category", "first_week")
        return (
            by(workbench.rows("hsi_state_income_rates"), *cell),
            by(workbench.rows("hsi_smoothed_rates"), *cell),
            by(workbench.rows("hsi_smoothed_state"), "state_fips", "first_week"),
        )


def error_ratio(fitted, other, tenure):
    """The smoothed rates' squared error against the other half's direct ones, over that of the direct rates."""
    truths = {
        key: row
        for key, row in other[0].items()
        if key[0] == tenure and row["carried_from_week"] is None and not row["uses_all_incomes"]
    }
    direct, smoothed = (
        sum(row["respondents"] * (rates[key]["pct_at_risk"] - row["pct_at_risk"]) ** 2 for key, row in truths.items())
        for rates in fitted[:2]
    )
    return smoothed / direct


def coverage(first, second, tenure):
    rate, margin = f"{tenure}_pct_at_risk", f"{tenure}_pct_at_risk_moe"
    pairs = [(row, second[2][key]) for key, row in first[2].items() if row[rate] is not None]
    assert len(pairs) >= 50 * 30
    return sum((a[rate] - b[rate]) ** 2 <= a[margin] ** 2 + b[margin] ** 2 for a, b in pairs) / len(pairs)


def test_split_halves(survey):
    first, second = (fit_half(survey, 1, side) for side in (0, 1))
    for tenure, limit in (("owner", 0.53), ("renter", 0.57)):
        assert error_ratio(first, second, tenure) <= limit and error_ratio(second, first, tenure) <= limit
        assert 0.85 <= coverage(first, second, tenure) <= 0.95


def test_the_bridge_and_that_later_weeks_change_nothing(survey):
    without = (
        "select * replace (if(survey_week < 37, mortconf_code, null) as mortconf_code) from loaded"
        " where survey_week <= 45"
    )
    marts = ("hsi_smoothed_rates", "hsi_smoothed_county", "hsi_smoothed_state", "hsi_smoothed_nation")
    whole = [survey.ref(mart) for mart in marts]
    with variant(survey, "bridged", without) as workbench:
        for mart, relation in zip(marts, whole, strict=True):
            ours, theirs = (
                f"from {name} where last_week < 37 order by all" for name in (workbench.ref(mart), f"memory.{relation}")
            )
            rows = workbench.connection.execute(ours).fetchall()
            assert rows and rows == workbench.connection.execute(theirs).fetchall(), mart
        ((periods, error, correlation),) = workbench.connection.execute(
            """select count(distinct first_week) filter (a.is_bridged and not b.is_bridged),
                avg(abs(a.renter_pct_at_risk - b.renter_pct_at_risk)), corr(a.renter_pct_at_risk, b.renter_pct_at_risk)
            from hsi_smoothed_state as a join memory.main.hsi_smoothed_state as b using (state_fips, first_week)
            where first_week >= 37"""
        ).fetchall()
        assert max(row["last_week"] for row in workbench.rows("hsi_state")) == 36
    assert periods == 8 and error <= 0.5 and correlation >= 0.95


def test_the_census_bureaus_tables(survey, data):
    survey.connection.execute("set variable key = ?", [str(data / "answers/pulse_tables/pulse_state_answers.csv.gz")])
    assert query(
        survey,
        """select count(*) as cells, count(*) filter (abs(ours.adults - theirs.adults) <= 0.5) as matched
        from read_csv(getvariable('key')) as theirs left join {{ ref('pulse_state_answers') }} as ours
        using (survey_week, state_fips, tenure, income_code, question, answer)""",
    ) == [{"cells": 104_784, "matched": 104_784}]


def test_a_real_index_to_week_63(survey):
    (last,) = query(
        survey,
        """select count(hsi + hsi_moe) as counties, count(*) filter (hsi is null and reason is null) as unexplained,
            bool_and(is_bridged and owner_income_source = 'S2503') as is_marked
        from {{ ref('hsi_smoothed_county') }} where last_week = 63""",
    )
    assert last["counties"] >= 540 and last["unexplained"] == 0 and last["is_marked"]
    published = "select max(last_week) as last, count(hsi) as indexes from {{ ref('hsi_county') }}"
    assert query(survey, published) == [{"last": 45, "indexes": 0}]
    for model in ("pulse", "pulse_content"):
        assert survey.rows(f"{model}_input_notices") == []
    # The Eviction Lab has two counties that were gone by 2020.
    (notice,) = survey.rows("outcome_input_notices")
    assert notice["file_name"].startswith("county_eviction") and "02261, 51515" in notice["message"]


def test_the_three_correlations(survey):
    found = {
        (row["method"], row["benchmark"], row["period"]): (row["counties"], round(row["correlation"], 3))
        for row in survey.rows("method_validation")
        if row["is_headline"] and row["scope"] == "national" and row["method"] in ("NSP", "HSI baseline")
    }
    assert found == {
        ("NSP", "mortgages_90_days_late", "2008-06"): (467, 0.787),
        ("HSI baseline", "mortgages_90_days_late", "2019-12"): (466, -0.074),
        ("HSI baseline", "renters_threatened_with_eviction", "2018"): (549, 0.102),
    }


def test_renters_at_risk_fell_while_filings_rose(survey):
    rows = [row for row in survey.rows("method_validation") if row["method"] == "HSI smoothed"]
    found = by([row for row in rows if row["unit"] != "county"], "benchmark", "scope")
    assert found["state_filings_pct_of_2019", "over_time"]["correlation"] < -0.4
    assert found["state_filings_per_100_renters", "across_states"]["counties"] == 15
