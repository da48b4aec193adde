"""Regions against the states and counties that they are made of."""

import re
import shutil
from decimal import Decimal

import duckdb
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from python_calamine import CalamineWorkbook
from support import ROOT, bench, by, published, write_csv

from housing_warehouse.common.sql import records


def assert_same(region, other, but=()):
    """Each column that both have."""
    names = region.keys() & other.keys() - set(but)
    for name in names:
        expected = pytest.approx(other[name], rel=1e-9, abs=1e-8) if isinstance(other[name], float) else other[name]
        assert region[name] == expected, name
    return names


def test_a_whole_state_is_the_state(demo):
    regions = by(published(demo, "hsi_smoothed_region"), "region", "first_week")
    states = [row for row in published(demo, "hsi_smoothed_state") if row["state_fips"] == "13"]
    assert len(states) > 20 and all(row["hsi_moe"] for row in states)
    for state in states:
        assert assert_same(regions["All of Georgia", state["first_week"]], state) == state.keys() - {"state_fips"}

    region = by(published(demo, "region_profile"), "region")["All of Georgia"]
    aid = by(published(demo, "era_state_total"), "state_fips")["13"]
    assert region["era_amount"] == aid["sum_assistance_amount"] > 0
    assert (region["county_count"], region["era_suppressed_counties"]) == (159, aid["suppressed_counties"])
    assert region["smoothed_renter_pct_at_risk_moe"] == states[-1]["renter_pct_at_risk_moe"]
    (index,) = published(demo, "from marts.hsi_state where state_fips = '13' order by first_week desc limit 1")
    assert (region["hsi"], region["hsi_moe"]) == (index["hsi"], index["hsi_moe"])
    counties = [row for row in published(demo, "county_renter_need") if row["state_fips"] == "13"]
    for name in ("severely_burdened_renters", "annual_filings"):
        assert region[name] == sum(row[name] or 0 for row in counties) > 0
    squares = sum(row["severely_burdened_renters_moe"] ** 2 for row in counties)
    assert region["severely_burdened_renters_moe"] == pytest.approx(squares**0.5)


def test_one_county_is_the_county(demo):
    regions = by(published(demo, "hsi_smoothed_region"), "region", "first_week")
    periods = published(demo, "from marts.hsi_smoothed_county where county_geoid = '13121'")
    assert len(periods) > 20
    for county in periods:
        assert len(assert_same(regions["One county", county["first_week"]], county)) == 21
    region = by(published(demo, "region_profile"), "region")["One county"]
    profile, need = (
        by(published(demo, mart), "county_geoid")["13121"] for mart in ("county_housing_profile", "county_renter_need")
    )
    assert len(assert_same(region, profile, but=["era_reason", "hsi_reason"])) >= 25
    assert len(assert_same(region, need, but=["renter_households", "renter_households_moe"])) >= 10
    assert region["chas_renter_households"] == need["renter_households"]


def test_no_region_reveals_a_suppressed_cell(demo):
    rows = published(
        demo,
        """select coalesce(any_value(era_amount), 0) - coalesce(sum(sum_assistance_amount), 0) as left_over,
            bool_or(is_suppressed) as has_suppressed
        from marts.region_profile join marts.region_counties using (region_set, region)
        left join marts.era_county_total using (county_geoid) group by region_set, region""",
    )
    assert any(row["has_suppressed"] for row in rows) and not any(row["left_over"] for row in rows)


def test_list1_alone_gives_each_metropolitan_area(data, tmp_path):
    path = shutil.copy(data / "today/list1_2023.xlsx", tmp_path)
    listed = CalamineWorkbook.from_path(path).get_sheet_by_index(0).to_python()
    metros = {row[3] for row in listed if row[4] == "Metropolitan Statistical Area"}
    with bench(tmp_path) as workbench:
        regions = by(workbench.rows("region_profile"), "region")
        assert [row["condition"] for row in workbench.rows("region_input_notices")] == ["regions.planning"]
        foreclosures = workbench.rows("nsp_county")
    assert len(metros) == 393 and regions.keys() == metros
    explained = {name for name, row in regions.items() if "planning regions" in (row["region_reason"] or "")}
    assert len(explained) == 5 and explained == {name for name in metros if name.endswith(", CT")}
    assert foreclosures == []


def test_real_tables_with_gaps(data, tmp_path):
    """One-year tables lack most counties, and have gaps in many of the rest."""
    shutil.copy(data / "today/list1_2023.xlsx", tmp_path)
    for week in (26, 27):
        shutil.copy(data / f"pulse/pulse2021_puf_{week}.csv.gz", tmp_path)
    codes = [13000 + code for code in range(1, 322, 2) if code not in (41, 203)]
    write_csv(tmp_path / "mine.csv", [{"region_set": "s", "region": "Georgia", "county_geoid": code} for code in codes])
    with bench(tmp_path, data / "acs_2019_1y") as workbench:
        regions = by(workbench.rows("hsi_smoothed_region"), "region")
        state = by(workbench.rows("hsi_smoothed_state"), "state_fips")["13"]
        counties = [row for row in workbench.rows("hsi_smoothed_county") if row["county_geoid"][:2] == "13"]
    assert_same(regions["Georgia"], state)
    squares = sum(row["renter_units_at_risk_moe"] ** 2 for row in counties if row["hsi"])
    assert regions["Georgia"]["renter_units_at_risk_moe"] > 2 * squares**0.5
    assert len(regions) == 394 and all(row["hsi_moe"] is not None or row["reason"] for row in regions.values())
    assert "planning regions" in regions["New Haven, CT"]["reason"]


def shares(connection, budget, region_set=None):
    query = re.sub(r"\{\{ ref\('(\w+)'\) \}\}", r"marts.\1", (ROOT / "analyses/share_a_budget.sql").read_text())
    query = re.sub(r"\{\{ config.*", "", query).replace("10000000.00", str(budget))
    return records(connection, query.replace("cast(null as varchar)", f"'{region_set}'") if region_set else query)


def test_a_budget_among_the_demos_regions(demo):
    with duckdb.connect(demo / "housing.duckdb", read_only=True) as connection:
        for region_set, places in ((None, 159), ("Synthetic service areas", 6)):
            rows = shares(connection, "1234567.89", region_set)
            assert len(rows) == places and sum(row["amount"] or 0 for row in rows) == Decimal("1234567.89")


@settings(max_examples=25)
@given(st.lists(st.none() | st.integers(0, 10**6), min_size=1, max_size=12).filter(any), st.integers(0, 10**12))
def test_a_budget_adds_up_and_each_share_is_within_a_cent(measures, cents):
    budget = Decimal(cents).scaleb(-2)
    with duckdb.connect() as connection:
        connection.execute(
            """create schema marts;
            create table marts.region_counties (region_set text, region text, county_geoid text);
            create table marts.county_renter_need as select *, county_geoid as county_name, 'GA' as state_code,
                1 as very_low_income_renters, 1 as extremely_low_income_renters, 1 as renter_households,
                1 as annual_filings, false as is_lower_bound, 'lsc' as filings_publisher, null::date as filings_through
            from (select unnest($1::bigint[]) as severely_burdened_renters,
                unnest(range(len($1)))::text as county_geoid)""",
            [measures],
        )
        rows = shares(connection, budget)
    assert sum(row["amount"] or 0 for row in rows) == budget
    for row in rows:
        measure = measures[int(row["place"])]
        if measure is None:
            assert row["amount"] is None
        else:
            assert abs(row["amount"] - budget * measure / sum(filter(None, measures))) < Decimal("0.01")
