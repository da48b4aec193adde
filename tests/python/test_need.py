"""Court filings, CHAS and Treasury's totals, on the real files and on small ones that go wrong."""

import random
import shutil
from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from mock_server import chas_zip
from support import ROOT, bench, by, messages, read_csv, write_csv

from housing_warehouse.build.check import trial_load
from housing_warehouse.common.sql import records

MONTHS = [date(2021 + number // 12, number % 12 + 1, 1) for number in range(14)]
LSC = "fips,name,date,filings_count\n"
ETS = "type,GEOID,month,filings_2020\n"


pytestmark = pytest.mark.xdist_group("need")


@pytest.fixture(scope="module")
def today(data):
    with bench(*(data / name for name in ("filings", "chas", "outcomes", "era_reference"))) as workbench:
        yield workbench


def query(workbench, text):
    return records(workbench.connection, workbench.render(text))


def need(workbench):
    return by(workbench.rows("county_renter_need"), "county_geoid")


def tract_rows(tracts, site="x", filings=1):
    return [
        {"city": site, "type": "Census Tract", "GEOID": tract, "month": f"{month:%m/%Y}", "filings_2020": filings}
        for tract in tracts
        for month in MONTHS
    ]


def county_rows(county, filings=1, months=MONTHS):
    return [{"fips": county, "name": "A county", "date": month, "filings_count": filings} for month in months]


def chas(county="01001", households=4000, period="2017thru2021"):
    """A county's row of Table 8, with 1,000 renters."""
    lines = {1: households, 68: 1000, 69: 300, 76: 200, 82: 250, 89: 50, 95: 200, 108: 100, 121: 150}
    cells = {f"T8_est{n}": count for n, count in lines.items()} | {f"T8_moe{n}": 40 for n in lines}
    return {"source": period, "sumlevel": "050", "geoid": f"0500000US{county}", "name": "A county", **cells}


def tracts_of(county, count):
    return [f"{county}{number:04}00" for number in range(1, count + 1)]


def test_the_real_figures(today):
    counties = need(today)
    franklin, philadelphia, fulton = counties["39049"], counties["42101"], counties["13121"]
    assert (franklin["annual_filings"], franklin["filings_through"]) == (25_081, date(2025, 6, 30))
    assert (franklin["is_lower_bound"], franklin["filings_caveat"]) == (False, None)
    assert (philadelphia["annual_filings"], philadelphia["filings_source"]) == (13_499, "court")
    assert fulton["are_filings_modelled"] and fulton["filings_through"] == date(2018, 12, 31)
    assert fulton["annual_filings_lower"] < fulton["annual_filings"] < fulton["annual_filings_upper"]
    states = [row for row in counties.values() if row["state_fips"] <= "56"]
    assert len(states) == 3_143
    assert sum(row["very_low_income_renters"] for row in states) == 18_008_274
    assert sum(row["severely_burdened_renters"] for row in states) == 9_021_488
    assert all(row["filings_rank"] or row["filings_reason"] for row in counties.values())
    georgia = sorted((row for row in states if row["state_code"] == "GA"), key=lambda row: row["filings_rank"])
    rates = [row["filings_per_100_renters"] for row in georgia]
    assert len(rates) == 159 and georgia[0]["filings_rank"] == 1 and rates == sorted(rates, reverse=True)
    assert today.rows("need_input_notices") == []


def test_the_last_month_is_provisional(today):
    months = query(today, "from {{ ref('county_eviction_filings') }} where county_geoid = '39049' order by 2")
    assert [(row["filings"], row["is_provisional"]) for row in months[-2:]] == [(2_110, False), (309, True)]
    tracts = query(today, "select distinct tract_geoid from {{ ref('tract_eviction_filings') }}")
    assert len(tracts) == 328 + 408


def test_states_stand_against_their_own_2019(today):
    states = query(
        today,
        """select state_fips, bool_or(is_partial) as is_partial, bool_or(is_lower_bound) as is_lower_bound,
            avg(pct_of_2019) filter (where year(week_start) = 2019) as pct, count(pct_of_2019) as weeks
        from {{ ref('state_eviction_filings') }} group by 1 order by 1""",
    )
    low = [row["state_fips"] for row in states if row["is_lower_bound"]]
    assert [row["state_fips"] for row in states if row["is_partial"]] == ["12", "13", "20", "28", "39", "47", "48"]
    assert [row["state_fips"] for row in states if not row["weeks"]] == sorted([*low, "55", "78"]) and {
        "09",
        "27",
    } < set(low)
    assert all(row["pct"] == pytest.approx(100) for row in states if row["weeks"])
    minnesota = [row for row in need(today).values() if row["state_code"] == "MN"]
    assert {(row["filings_pct_of_2019"], row["filings_pct_of_year_before"]) for row in minnesota} == {(None, None)}


def test_minnesota_without_its_zero_rows(data, today, tmp_path):
    rows = read_csv(data / "filings/monthly_county_data_download.csv")
    write_csv(tmp_path / "lsc.csv", [row for row in rows if row["filings_count"] != "0"])
    with bench(tmp_path) as workbench:
        counties = [row for row in need(workbench).values() if row["annual_filings"] is not None]
    whole = need(today)
    same = [row for row in counties if row["annual_filings"] == whole[row["county_geoid"]]["annual_filings"]]
    assert len(same) >= 85 and all(row["is_lower_bound"] and "LSC" in row["filings_caveat"] for row in counties)


def test_like_is_ranked_with_like_and_the_profile_has_the_current_figure(today):
    ohio = [row for row in need(today).values() if row["state_code"] == "OH"]
    assert {(row["filings_source"], row["filings_ranked_counties"]) for row in ohio} == {
        ("court", 1),
        ("eviction_lab", 87),
    }
    (davidson,) = query(today, "from {{ ref('county_housing_profile') }} where county_geoid = '47037'")
    assert round(davidson["filings_per_100_renters"], 1) == 8.6 and davidson["filings_publisher"] == "lsc"


LATER = [month.replace(year=month.year + 3) for month in MONTHS]


def labelled_states():
    """One label covers two states, and another state has none. Neither's sealed cases belong to one county."""
    sites = {"vermont": ["50001", "23001"], "": ["56001", "56003"]}
    return [
        {"state": row.pop("city"), **row}
        for label, counties in sites.items()
        for n, county in enumerate(counties, 2)
        for row in tract_rows(tracts_of(county, n) + ["sealed"] * (n == 2), label)
    ]


#: A file's rows, the households of each county in CHAS, and the annual filings.
CASES = {
    # LSC leaves out a small county's months with no filing: here the last, and every third before it.
    "absent_months": (
        county_rows("01001", 50, LATER) + county_rows("01003", 2, [m for n, m in enumerate(LATER) if n % 3 != 1]),
        {"01001": 40_000, "01003": 4000},
        {"01001": 600, "01003": 16},
    ),
    "state_labels": (
        labelled_states(),
        dict.fromkeys(("50001", "23001", "56001", "56003"), 3000),
        {"50001": 24, "23001": 36, "56001": 24, "56003": 36},
    ),
    # The site's name is the city's, and it has all of the county's tracts.
    "boston": (tract_rows(tracts_of("25025", 20), "Boston, MA"), {"25025": 28_000}, {"25025": 240}),
}


@pytest.mark.parametrize("case", CASES)
def test_the_cases(tmp_path, case):
    rows, households, expected = CASES[case]
    write_csv(tmp_path / "filings.csv", rows)
    write_csv(tmp_path / "Table8.csv", [chas(*county) for county in households.items()])
    with bench(tmp_path) as workbench:
        assert {
            code: row["annual_filings"] for code, row in need(workbench).items() if row["annual_filings"]
        } == expected
        assert {row["condition"] for row in workbench.rows("need_input_notices")} <= {"filings.sealed"}


def test_the_first_rows_of_both_publishers_files_load(data):
    with bench(data / "filings_check/layouts") as workbench:
        rows = workbench.rows("stg_filings__rows")
        assert messages(workbench, "need_input_notices", "error") == ""
    assert len({row["file_name"] for row in rows}) == 4 and not any(row["unreadable_column"] for row in rows)


def test_a_budget_shows_what_the_choice_of_measure_moves(today):
    text = (ROOT / "analyses/share_a_budget.sql").read_text()
    rows = query(today, text.replace("'GA'", "'MN'").replace("10000000.00", "20000000.00"))
    assert (
        len({row["county_geoid"] for row in rows}) == 87 and sum(row["by_annual_filings"] for row in rows) == 20_000_000
    )
    assert round(float(rows[0]["most_moved_in_all"]), -5) == 3.4e6 and rows[0]["filings_basis"].startswith("at least")


def test_treasurys_totals(today):
    states = by(today.rows("era_treasury_state"), "state_fips")
    assert round(float(sum(row["assistance_amount"] for row in states.values())) / 1e9, 1) == 36.3
    ohio = states["39"]
    assert (ohio["era1_reported_through"], ohio["era2_reported_through"]) == (date(2022, 12, 31), date(2024, 9, 30))
    era2 = [row for row in today.rows("era_treasury_spending") if row["program"] == "ERA2"]
    # The workbook's own grand total, and the six recipients of its first footnote.
    final = sum(row["assistance_amount"] or 0 for row in era2 if "draft" not in (row["reason"] or ""))
    assert float(final) == pytest.approx(17_576_789_515.62, abs=1)
    assert sum(row["reported_through"] == date(2024, 6, 30) for row in era2) == 6


def test_chas_gives_the_profile_its_renters_where_the_acs_does_not(today):
    (franklin,) = query(today, "from {{ ref('county_housing_profile') }} where county_geoid = '39049'")
    assert (franklin["renter_households"], franklin["renter_households_source"]) == (249_150, "chas")


def test_validation_by_county(data):
    folders = ("filings", "chas", "outcomes", "acs_2019_1y")
    with bench(*(data / name for name in folders)) as workbench:
        rows = workbench.rows("method_validation")
    found = by(rows, "method", "benchmark", "period", "scope")

    def result(*key):
        return found[key]["counties"], round(found[key]["correlation"], 3)

    assert result("HSI baseline", "eviction_filings_from_courts", "2018", "national") == (247, 0.257)
    assert result("HSI baseline", "eviction_filings_modelled", "2018", "national")[0] == 549 - 247
    assert result("HSI baseline", "renters_threatened_with_eviction", "2018", "national") == (549, 0.102)
    assert found["Past filings", "court_filings", "latest", "national"]["lower_bound_counties"] == 87
    assert result("Past filings", "court_filings", "latest", "national")[1] > 0.9


CONNECTICUT = {"2017thru2021": range(9001, 9016, 2), "2018thru2022": range(9110, 9191, 10)}
OLD, NEW = CONNECTICUT


@pytest.mark.parametrize(("periods", "counties", "regions"), [([OLD], 8, 0), ([NEW], 0, 9), ([OLD, NEW], 8, 0)])
def test_connecticut_under_each_release_in_huds_zip(tmp_path, periods, counties, regions):
    for period in periods:
        table = tmp_path / "Table8.csv"
        write_csv(table, [chas(f"{code:05}", period=period) for code in (1001, *CONNECTICUT[period])])
        (tmp_path / f"{period}.zip").write_bytes(chas_zip(table))
        table.unlink()
    with bench(tmp_path) as workbench:
        rows = need(workbench)
        assert workbench.rows("need_input_notices") == []
    state = [row for row in rows.values() if row["state_code"] == "CT"]
    counted = [row["is_planning_region"] for row in state if row["renter_households"]]
    assert (counted.count(False), counted.count(True), len(state)) == (counties, regions, 8 + regions)
    assert all(row["renter_households"] or "planning region" in row["renters_reason"] for row in state)
    assert rows["01001"]["chas_period"] == ("2018-2022" if NEW in periods else "2017-2021")


@pytest.mark.parametrize("is_marked_missing", [False, True])
def test_a_gap_gives_no_annual_figure_and_says_why(tmp_path, is_marked_missing):
    rows = county_rows("27053", 300, LATER) + county_rows("27123", 100, LATER)
    rows = [row | {"renter_occupied_housing_units": 50_000} for row in rows]
    gap = rows[6]
    gap["filings_count"] = "NA"
    write_csv(tmp_path / "lsc.csv", [row for row in rows if is_marked_missing or row is not gap])
    with bench(tmp_path) as workbench:
        counties = need(workbench)
    assert counties["27053"]["annual_filings"] is None and "July 2024" in counties["27053"]["filings_reason"]
    assert counties["27123"]["filings_per_100_renters"] > 0 and counties["27123"]["filings_renters_source"] == "lsc"


def test_part_of_a_county_does_not_pass_for_it(tmp_path):
    """Both counties have more households than their tracts can hold, but Cleveland's file is known to be of a part."""
    write_csv(tmp_path / "part.csv", tract_rows(tracts_of("39049", 100)))
    write_csv(tmp_path / "cleveland.csv", tract_rows(tracts_of("39035", 100)))
    write_csv(tmp_path / "Table8.csv", [chas(county, 500_000) for county in ("39049", "39035")])
    with bench(tmp_path) as workbench:
        counties = need(workbench)
        assert [row["condition"] for row in workbench.rows("need_input_notices")] == ["filings.whole_county"]
    assert counties["39049"]["annual_filings"] is None and "only part" in counties["39049"]["filings_reason"]
    assert (counties["39035"]["annual_filings"], counties["39035"]["is_lower_bound"]) == (1200, True)


@pytest.mark.parametrize("code", ["1.001E+9", ""])
def test_a_tract_that_cannot_be_read_leaves_its_county_unknown(tmp_path, code):
    write_csv(tmp_path / "site.csv", tract_rows(["01001000100", "01001000200", code]))
    with bench(tmp_path) as workbench:
        county = need(workbench)["01001"]
    assert county["annual_filings"] is None and "cannot be read" in county["filings_reason"]


def test_a_file_of_all_sites(tmp_path):
    rows = tract_rows(["01001000100", "sealed"], "one") + tract_rows(["01003000100", "01005000100", "sealed"], "two")
    write_csv(tmp_path / "all.csv", rows + [row | {"type": "Zip Code"} for row in tract_rows(["01007"], "three")])
    with bench(tmp_path) as workbench:
        annual = {code: row["annual_filings"] for code, row in need(workbench).items() if row["annual_filings"]}
        found = {row["condition"] for row in workbench.rows("need_input_notices")}
    assert annual == {"01001": 24, "01003": 12, "01005": 12} and found == {"filings.sealed", "filings.zip_codes"}


@settings(max_examples=5)
@given(st.lists(st.sampled_from(["lsc", "older", "ets", "repeated"]), min_size=2, max_size=4), st.integers(0, 99))
def test_no_mix_of_files_counts_a_filing_twice(tmp_path_factory, forms, seed):
    folder = tmp_path_factory.mktemp("mix")
    files = {
        "lsc": county_rows("1001", 2),
        "older": county_rows("01001", 2, MONTHS[:6]),
        "ets": tract_rows(["01001000100", "1001000200"]),
        "repeated": county_rows("01001", 2) * 2,
    }
    for number, form in enumerate(forms):
        write_csv(folder / f"{number}.csv", random.Random(seed + number).sample(files[form], len(files[form])))
    with bench(folder) as workbench:
        months = workbench.rows("county_eviction_filings")
    assert {row["filings"] for row in months} == {2} and len({row["source"] for row in months}) == 1
    assert len(months) == (6 if set(forms) == {"older"} else 14)


@pytest.mark.parametrize(
    ("condition", "severity", "text"),
    [
        ("filings.readable", "warning", LSC + "01001,a,2021-01-01,2.5\n"),
        ("filings.readable", "error", ETS + "Census Tract,3.9049E+10,01/2021,1\n" * 20),
        ("filings.dates", "error", LSC + "01001,a,01/02/2021,1\n01001,a,01/03/2021,1\n"),
        ("filings.state_weeks", "warning", LSC + "01,a,2021-02-01,1\n01,a,2021-03-01,1\n"),
        ("filings.county_months", "warning", LSC + "01001,a,2021-02-01,1\n01001,a,2021-02-08,1\n"),
        ("filings.agree", "warning", LSC + "01001,a,2021-02-01,1\n01001,a,2021-02-01,2\n"),
        ("filings.codes", "warning", LSC + "01002,a,2021-02-01,1\n"),
    ],
)
def test_filings_that_cannot_be_used_are_named(tmp_path, condition, severity, text):
    (tmp_path / "filings.csv").write_text(text)
    with bench(tmp_path) as workbench:
        assert [(row["condition"], row["severity"]) for row in workbench.rows("need_input_notices")] == [
            (condition, severity)
        ]
        assert "{" not in messages(workbench, "need_input_notices", severity)
        assert workbench.rows("county_eviction_filings") == workbench.rows("state_eviction_filings") == []


@pytest.mark.parametrize(
    ("condition", "change"),
    [
        ("chas.readable", {"T8_est69": "many"}),
        ("chas.counties", {"sumlevel": "140", "geoid": "1400000US01001020100"}),
        ("chas.codes", {"geoid": "0500000US01002"}),
        ("chas.sums", {"T8_est69": "230"}),
        ("chas.agree", {"T8_est76": "5"}),
    ],
)
def test_chas_that_cannot_be_trusted_is_named(tmp_path, condition, change):
    write_csv(tmp_path / "changed.csv", [chas() | change])
    if condition == "chas.agree":
        write_csv(tmp_path / "Table8.csv", [chas()])
    with bench(tmp_path) as workbench:
        (found,) = workbench.rows("need_input_notices")
    assert found["condition"] == condition and "{" not in found["message"]


def test_the_weekly_file_is_named_and_left_unused(tmp_path):
    weekly = "city,type,GEOID,racial_majority,week,week_date,filings_2020,filings_avg,last_updated\n"
    (tmp_path / "weekly.csv").write_text(weekly + "Columbus,Census Tract,39049000110,White,1,2019-12-29,0,0.5,\n")
    with trial_load([tmp_path]) as (intake, _):
        assert "monthly twin" in "\n".join(intake.unused_lines()) and not intake.errors and not intake.landed


def test_real_relatives_are_named_and_left_unused(data, tmp_path):
    for path in (data / "layouts/county_court-issued_2000_2018.csv", *data.glob("layouts/CHAS*")):
        shutil.copy(path, tmp_path)
    with trial_load([tmp_path]) as (intake, _):
        unused = "\n".join(intake.unused_lines())
    assert not intake.errors and not intake.landed
    assert "county_eviction_estimates" in unused
