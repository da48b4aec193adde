"""ERA's public files, and files with their headers and another meaning."""

import shutil

import duckdb
import pytest
from support import bench, by, messages, read_csv, write_csv

from housing_warehouse.common.errors import InputError

COUNTIES = [f"01{n:03}" for n in range(1, 61, 2)]


def crosswalk(shares=(0.75, 0.25), counties=COUNTIES):
    """Each ZIP code lies in one county and the next."""
    return [
        {"zip": 35000 + n, "county": county, "usps_zip_pref_state": "AL", "res_ratio": share}
        for n in range(len(counties) - 2)
        for county, share in zip(counties[n : n + 2], shares, strict=True)
    ]


def geocorr(counties=COUNTIES, afact=(0.25, 0.75), afact2=1):
    return [
        {
            "county": county,
            "place": 2 * n + i,
            "PlaceName": "A, AL",
            "pop20": 100 + 200 * i,
            "afact": share,
            "afact2": afact2,
        }
        for n, county in enumerate(counties)
        for i, share in enumerate(afact)
    ]


def swapped(rows):
    return [row | {"afact": row["afact2"], "afact2": row["afact"]} for row in rows]


def grantees(program=1, prefix=None, **changes):
    header = "Emergency Rental Application Name" if program == 1 else "SLT Application Name_ERA2"
    row = {"Geographic Level": "City", "State": "Ohio", "Locality": "", "Recipient Name": "A", "Recipient Type": ""}
    return [{header: f"{prefix or ('ERA', 'SLT')[program - 1]}-{n}", **row, **changes} for n in range(60)]


def allocations(dollars=5e6, first=0):
    row = {"Recipient Name": "A", "State": "Ohio", "Recipient Type": "", "Total Updated Allocation": dollars}
    return [{"ERA Application Number": f"ERA-{n}", **row} for n in range(first, first + 60)]


def spending(assistance=4e6, overall=5e6, rows=60, quarter="Q3 2024", heading="Total Expenditures {} Per Recipient"):
    header = ("", "Total Expenditures by Expenditure Category", heading.format(f"Q2 2021 - {quarter}"))
    lines = [("", "Rental Assistance Projects", ""), ("Grand Total", 60 * assistance, 60 * overall)]
    lines += [(f"Grantee {n}", assistance, overall) for n in range(rows)]
    return [dict(zip(header, line, strict=True)) for line in lines]


def metrics(scenarios=("County + month", "County total only"), **changes):
    row = {"program": "ERA 1", "grantee_name": "A", "grantee_state": "Ohio", "ok_n": 9, "total_n": 10, "sum_spent": 4e6}
    row |= {"percent_of_allocation_spent": 0.8, "total_updated_allocation": 5e6}
    row |= {f"{of}pct_of_spending_in_php_file_{to}": 1 for of in ("", "state_") for to in ("quarterly", "summation")}
    return [
        {"grantee_id_combined": f"ERA-{n}_SLT-{n}", "scenario": scenario, **row, **changes}
        for n in range(30)
        for scenario in scenarios
    ]


def released(counties=COUNTIES, **changes):
    row = {"sum_assistance_amount": 1200.5, "unique_assisted_addresses": 11}
    return [{"county_geoid_coalesced": county, **row, **changes} for county in counties]


METROS = [str(n) for n in range(10180, 10780, 20)]
METRICS, RELEASED = "era1_grantee_goodness.csv", "county_total_aggregated_2026-01-01.csv"
BY_COUNTY = [{"zip": 35000 + n, "county": "01001", "res_ratio": 0.5} for n in range(2)]
#: The notices model, the severity, words of the message, and the files.
STATELESS = [{name: row[name] for name in ("zip", "county", "res_ratio")} for row in crosswalk()]
PLANNING_REGIONS = [{"zip": "06101", "county": "09110", "usps_zip_pref_state": "CT", "res_ratio": 1}, *crosswalk()]
FAILING = {
    "crosswalk.direction": ("geography", "error", "is HUD's COUNTY_ZIP", BY_COUNTY),
    "crosswalk.sums": ("geography", "error", "28 of its 28 ZIP codes", crosswalk((0.1, 0.2))),
    "crosswalk.unit": ("geography", "warning", "read as percents", crosswalk((75, 25))),
    "crosswalk.counties": ("geography", "error", "29 of its 29 county codes", crosswalk(counties=METROS)),
    "crosswalk.state": ("geography", "warning", "has no state column", STATELESS),
    "crosswalk.connecticut": ("geography", "warning", "no Connecticut payment can be placed", PLANNING_REGIONS),
    "crosswalk.coverage": ("geography", "warning", "no ZIP code in 1 of the states", crosswalk(), grantees()),
    "geocorr.direction": ("geography", "warning", "county as Geocorr's target", swapped(geocorr())),
    "geocorr.sums": ("geography", "error", "60 of its 60 areas", geocorr(afact2=0.5)),
    "geocorr.weight": ("geography", "error", "do not follow pop20", geocorr(afact=(0.5, 0.5))),
    "geocorr.counties": ("geography", "error", "30 of its 30 county codes", geocorr(METROS)),
    "geocorr.no_retired_code": ("geography", "error", "46113 is of an earlier census", geocorr([*COUNTIES, "46113"])),
    "geocorr.coverage": ("geography", "warning", "no place in 1 of the states", geocorr(), grantees()),
    "grantees.program": ("treasury", "error", "headed as the ERA1 list", grantees(prefix="SLT")),
    "grantees.areas": ("treasury", "error", "no known state or level", grantees(**{"Geographic Level": "Tribe"})),
    "grantees.allocated": ("treasury", "warning", "60 of its 60 grantees have no", grantees(2), allocations()),
    "allocations.listed": (
        "treasury",
        "error",
        "in neither of NLIHC's",
        grantees(),
        grantees(2),
        allocations(first=50),
    ),
    "allocations.unit": ("treasury", "error", "thousands or millions", allocations(5.2)),
    "spending.columns": ("treasury", "error", "lacks the column", spending(heading="Obligations {}")),
    "spending.period": ("treasury", "warning", "reports spending to Q2 2023", spending(quarter="Q2 2023")),
    "spending.unit": ("treasury", "error", "thousands or millions", spending(4, 5)),
    "spending.sums": ("treasury", "warning", "its 50 grantees add up to $250,000,000", spending(rows=50)),
    "spending.parts": ("treasury", "error", "more than all of its expenditures", spending(assistance=9e6)),
    "metrics.vintage": ("released", "error", "of the other program", {METRICS: metrics(program="ERA 2")}),
    "metrics.scenarios": ("released", "error", "lacks the scenario", {METRICS: metrics(["Other"])}),
    "metrics.ratios": ("released", "error", "30 of its 30", {METRICS: metrics(percent_of_allocation_spent=80)}),
    "metrics.listed": ("released", "warning", "30 of its 30 grantees are not in", {METRICS: metrics()}, grantees(2)),
    "metrics.allocations": ("released", "warning", "another allocation", {METRICS: metrics()}, allocations(6e6)),
    "released.theirs": ("released", "error", "not the 2,364 that the ERA authors released", released()),
    "released.suppressed": ("released", "error", "not suppressed", {RELEASED: released(unique_assisted_addresses=10)}),
    "released.months": (
        *("released", "error", "30 of its cells have no month"),
        {RELEASED: released(month_of_payment="2021-06-01") + released(month_of_payment="")},
    ),
    "released.counties": ("released", "error", "in no county of 2020", {RELEASED: released(METROS)}),
    "era.one_release": ("value", "error", "0.csv and 1.csv: two releases", crosswalk(), crosswalk((0.6, 0.4))),
}


def write(folder, *files):
    for number, file in enumerate(files):
        for name, rows in file.items() if isinstance(file, dict) else [(f"{number}.csv", file)]:
            write_csv(folder / name, rows)


@pytest.mark.parametrize("condition", FAILING)
def test_each_condition_can_fail(tmp_path, condition):
    model, severity, words, *files = FAILING[condition]
    write(tmp_path, *files)
    with bench(tmp_path) as workbench:
        assert words in messages(workbench, f"era_{model}_input_notices", severity, condition)


def test_the_same_files_pass_when_sound(tmp_path):
    write(tmp_path, crosswalk(), geocorr(), grantees(State="AL"), allocations(), spending(), {METRICS: metrics()})
    with bench(tmp_path) as workbench:
        for model in {case[0] for case in FAILING.values()}:
            assert workbench.rows(f"era_{model}_input_notices") == []


def test_where_the_content_shows_the_reading_it_is_used(tmp_path):
    write(tmp_path / "plain", crosswalk(), geocorr())
    stateless = [{name: row[name] for name in ("zip", "county", "res_ratio")} for row in crosswalk((75, 25))]
    write(tmp_path / "other", stateless, swapped(geocorr()))
    with bench(tmp_path / "plain") as plain, bench(tmp_path / "other") as other:
        for model in ("stg_hud__zip_counties", "stg_geocorr__county_parts"):
            assert plain.rows(model) == other.rows(model) != []


@pytest.mark.condition("geocorr.census")
def test_geocorr_of_an_earlier_census_is_refused(tmp_path):
    write(tmp_path, [{"county": "01001", "placefp": "03220", "placenm": "A", "pop10": 870, "afact": 0.016}])
    with pytest.raises(InputError, match="earlier census"), bench(tmp_path):
        pass


def test_the_real_files_give_no_notice(real):
    with duckdb.connect(real / "private/working.duckdb", read_only=True) as working:
        for model in {case[0] for case in FAILING.values()}:
            assert working.execute(f"from notices.era_{model}_input_notices").fetchall() == []


@pytest.mark.condition("crosswalk.state")
def test_the_real_crosswalk_of_2020_has_no_state_column(data, tmp_path):
    shutil.copy(data / "today/ZIP_COUNTY_122020.xlsx", tmp_path)
    with bench(tmp_path) as workbench:
        assert not messages(workbench, "era_geography_input_notices", "error")
        assert "has no state column" in messages(workbench, "era_geography_input_notices", "warning")
        rows = by(workbench.rows("stg_hud__zip_counties"), "zip5", "county_geoid")
    assert (rows["02134", "25025"]["state_code"], rows["02134", "25025"]["residential_share"]) == ("MA", 1)


def test_the_real_county_to_zip_file_is_refused(data, tmp_path):
    shutil.copy(data / "today/COUNTY_ZIP_122020.xlsx", tmp_path / "ZIP_COUNTY.xlsx")
    with bench(tmp_path) as workbench:
        assert messages(workbench, "era_geography_input_notices", "error").endswith("COUNTY_ZIP. Get ZIP_COUNTY.")


def test_the_real_geocorr_file_is_read_either_way_round(data, tmp_path):
    name = "geocorr2022_2507101846.csv"
    (tmp_path / "a").mkdir()
    shutil.copy(data / "era_reference" / name, tmp_path / "a")
    write_csv(tmp_path / "b" / name, swapped(read_csv(tmp_path / "a" / name)))
    with bench(tmp_path / "a") as given, bench(tmp_path / "b") as reverse:
        assert given.rows("stg_geocorr__county_parts") == reverse.rows("stg_geocorr__county_parts") != []


def test_the_authors_files_are_known_by_their_figures(data, tmp_path):
    shutil.copy(data / "era_released/county_total_aggregated_2025-04-14.csv", tmp_path / "county_total_aggregated.csv")
    shutil.copy(next(data.glob("era_released/era2_q1_*")), tmp_path / "era2_q4_grantee_goodness.csv")
    with bench(tmp_path) as workbench:
        assert len(workbench.rows("stg_released__counties")) == 2364
        (notice,) = workbench.rows("era_released_input_notices")
    assert notice["severity"] == "error" and "its figures are of era2_2023q1" in notice["message"]
