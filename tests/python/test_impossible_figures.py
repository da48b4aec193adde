"""A figure that cannot be true is marked or left empty, and each figure says which period it is of."""

import nsp_world
import pytest
from support import bench, by, messages, published, write_csv
from test_acs import dp04, said
from test_hsi_inputs import week

LOOSER = {"era_min_ok_share": 0, "era1_min_spent_share": 0, "era2_min_spent_share": 0, "era_max_spent_share": 9}


@pytest.mark.condition("spending.possible")
def test_treasurys_doubtful_figures_are_marked_and_summed(real):
    doubtful = published(real, "from marts.era_treasury_spending where is_doubtful order by assistance_amount desc")
    excess = sum(row["assistance_amount"] - max(row["allocation"], row["total_spending"]) for row in doubtful)
    assert len(doubtful) == 19 and round(excess / 10**7) == 105 and all("doubtful" in row["reason"] for row in doubtful)
    states = by(published(real, "era_treasury_state"), "state_fips")
    assert (
        doubtful[0]["state_fips"] == "29" and states["29"]["era2_doubtful_amount"] >= doubtful[0]["assistance_amount"]
    )
    assert sum(row["doubtful_amount"] for row in states.values()) == sum(row["assistance_amount"] for row in doubtful)
    assert {fips for fips, row in states.items() if row["do_counties_exceed_treasury"]} == {"35", "48", "49"}
    notices = published(real, "from marts.build_notices where condition = 'spending.possible'")
    assert any("Missouri" in row["message"] and row["file_name"].endswith(".xlsx") for row in notices)
    assert not [row for row in published(real, "era_grantee_verdicts") if "$1,075," in row["reason"]]


def test_a_county_that_the_authors_left_out_is_unknown_under_looser_thresholds(real, data):
    with bench(data / "era_reference", data / "era_released", **LOOSER) as workbench:
        king = by(workbench.rows("era_county_coverage"), "aggregation", "county_geoid")["county_total", "53033"]
        assert king["is_covered"] and king["is_incomplete"]
        statuses = by(workbench.rows("profile_era"), "county_geoid", "month_start")
        assert statuses["53033", None]["era_status"] == "no_data"
        assert "the authors left it out" in statuses["53033", None]["era_reason"]
        shares = {row["state_fips"]: row["covered_population_share"] for row in workbench.rows("era_state_total")}
    assert shares == {row["state_fips"]: row["covered_population_share"] for row in published(real, "era_state_total")}
    assert not published(real, "from marts.era_county_coverage where is_incomplete")


def write_acs(folder, counties, year=2019):
    """Each county has the share of DP04's households that its S2503 and S2506 count."""
    rows = {"DP04": [], "S2503": [], "S2506": []}
    for county, (renters, owners) in counties.items():
        area = {"GEO_ID": f"0500000US{county}"}
        rows["DP04"].append(dp04(county))
        rows["S2503"].append(area | {f"S2503_C05_{n:03}E": 50 * renters * (n == 2) for n in range(2, 13)})
        rows["S2506"].append(area | {f"S2506_C01_{n:03}E": 60 * owners * (n in (1, 15)) for n in (1, *range(15, 23))})
    for table, each in rows.items():
        write_csv(folder / f"ACSDP5Y{year}.{table}.csv", each)


def write_pulse(folder):
    for number in (26, 27):
        owners = [row | {"SCRAM": "O" + row["SCRAM"]} for row in week(number, 20, TENURE=2, MORTCUR=1, RENTCUR=-88)]
        write_csv(folder / f"week{number}.csv", week(number, 20) + owners)


@pytest.mark.condition("acs.tables_agree")
def test_a_county_whose_tables_contradict_each_other_has_no_index_and_says_why(tmp_path):
    write_acs(tmp_path, {"01001": (1, 1), "01003": (0, 1), "01005": (1, 10), "01007": (0.9, 1)})
    write_pulse(tmp_path)
    with bench(tmp_path) as workbench:
        counties = by(workbench.rows("hsi_county"), "county_geoid")
        assert [code for code, row in counties.items() if row["hsi"] is not None] == ["01001", "01007"]
        assert counties["01003"]["renter_units_at_risk"] is None and "contradict" in counties["01003"]["reason"]
        assert "contradict" in by(workbench.rows("county_housing_profile"), "county_geoid")["01005"]["hsi_reason"]
        first, second = said(workbench, "warning", "acs.tables_agree").splitlines()
    assert first.startswith("ACSDP5Y2019.S2503.csv: ") and "Baldwin County, AL (01003)." in first
    assert second.startswith("ACSDP5Y2019.S2506.csv: ") and "Barbour County, AL (01005)." in second


def test_of_the_case_of_zeros_only_adams_county_has_an_index(data, tmp_path):
    for path in (*data.glob("pulse/*26*"), *data.glob("pulse/*27*")):
        (tmp_path / path.name).write_bytes(path.read_bytes())
    with bench(data / "cases/acs-zeros-synthetic", tmp_path) as workbench:
        for mart in ("hsi_county", "hsi_smoothed_county"):
            rows = by(workbench.rows(mart), "county_geoid")
            assert rows["39001"]["hsi"] and rows["39049"]["hsi"] is rows["39061"]["units_at_risk"] is None
        assert [row["county_geoid"] for row in workbench.rows("hsi_county") if row["hsi_bin"]] == ["39001"]
        lines = said(workbench, "warning", "acs.tables_agree").splitlines()
    names = [("DP04", "Hamilton"), ("S2503", "Franklin"), ("S2506", "Cuyahoga")]
    assert all(table in line and county in line for line, (table, county) in zip(lines, names, strict=True))


@pytest.mark.condition("acs.method_years")
@pytest.mark.parametrize(("year", "period"), [(2019, "2015-2019"), (2024, "2020-2024")])
def test_the_marts_name_the_acs_years(tmp_path, year, period):
    write_acs(tmp_path, {"01001": (1, 1)}, year)
    write_pulse(tmp_path)
    with bench(tmp_path) as workbench:
        for mart in ("hsi_county", "hsi_county_baseline", "hsi_state", "hsi_nation", "hsi_smoothed_county"):
            assert {row["acs_period"] for row in workbench.rows(mart)} == {period}
        assert (period in said(workbench, "warning", "acs.method_years")) == (year != 2019)


def test_a_split_county_says_so(tmp_path):
    write_acs(tmp_path, {"02261": (1, 1), "09110": (1, 1)})
    write_pulse(tmp_path)
    with bench(tmp_path) as workbench:
        profiles = by(workbench.rows("county_housing_profile"), "county_geoid")
    assert "02261, which was split in 2019" in profiles["02063"]["hsi_reason"] == profiles["02063"]["smoothed_reason"]
    assert "planning regions" in profiles["09001"]["hsi_reason"] and "not loaded" in profiles["02020"]["hsi_reason"]


def test_huds_totals_give_no_counts_for_another_period(tmp_path):
    key = "countycode,estimated_number_foreclosures,estimated_number_mortgages"
    rows = ("01001,50,1000,20,100,5.0%,-10%,5,500", "46113,5,100,0,0,5.0%,-10%,5,500")
    nsp_world.write(tmp_path, {"hud.csv": nsp_world.hud(key, *rows)})
    with bench(tmp_path) as workbench:
        county, renamed = workbench.rows("nsp_county")
        assert (county["estimated_number_foreclosures"], county["foreclosure_period"]) == (50, "18 months to June 2008")
        assert "renamed in 2015" in renamed["reason"]
    with bench(tmp_path, nsp_reference_year=2025) as workbench:
        county, _ = workbench.rows("nsp_county")
        assert county["estimated_number_foreclosures"] is county["foreclosure_period"] is None
        assert "for the period that is set" in county["reason"]
        assert {row["foreclosure_starts"] for row in workbench.rows("nsp_state")} == {None}
        assert "needs a file of state totals" in messages(workbench, "nsp_period_input_notices", "warning")

    totals = nsp_world.table("state,foreclosure_starts,mortgages", "AL,300,9000")
    rates = nsp_world.table("series_id\tyear\tperiod\tvalue", "LAUCN010010000000003\t2025\tM06\t3.0")
    nsp_world.write(tmp_path, {"totals.csv": totals, "la.data": rates})
    with bench(tmp_path, nsp_reference_year=2025) as workbench:
        county, _ = workbench.rows("nsp_county")
    assert county["estimated_number_foreclosures"] == 300
    assert {name: value for name, value in county.items() if name.endswith("_period")} == {
        "foreclosure_period": "18 months to June 2025",
        "unemployment_period": "June 2025",
        "price_change_period": "June 2008",
        "loans_period": "2004 to 2006",
        "vacancy_period": "June 2008",
    }


def test_the_grantees_funnel_is_the_authors(real):
    left = {"county_total": [], "county_month": []}
    for row in published(real, "era_grantee_funnel"):
        left[row["aggregation"]].append(row["grantees_left"])
    assert left == {"county_total": [405, 344, 331, 288, 205], "county_month": [405, 344, 318, 278, 196]}


def test_the_rows_funnel_runs_from_the_files_to_the_aggregated_rows(demo):
    fates = by(published(demo, "era_row_ledger"), "aggregation", "vintage", "fate")
    funnel = published(demo, "era_row_funnel")
    for row in funnel:
        key = (row["aggregation"], row["vintage"])
        assert row["rows_removed"] == fates.get((*key, row["fate"]), {"row_count": 0})["row_count"]
        if row["step_order"] == 1:
            assert row["rows_left"] == sum(fate["row_count"] for each, fate in fates.items() if each[:2] == key)
    ends = {(row["aggregation"], row["vintage"]): row["rows_left"] for row in funnel}
    counted = {key[:2]: row["row_count"] for key, row in fates.items() if key[2] == "aggregated"}
    assert counted and {key: rows for key, rows in ends.items() if rows} == counted


def test_the_amount_limit_is_published_from_many_payments(era_synthetic, data):
    (limit,) = published(era_synthetic, "era_amount_check")
    with bench(data / "era_reference", data / "cases/near-duplicates-synthetic") as workbench:
        assert workbench.rows("era_amount_check") == [{**limit, "is_withheld": True, "amount_limit": None}]
    assert limit["limit_source"] == "percentile" and limit["amount_limit"] > 0
