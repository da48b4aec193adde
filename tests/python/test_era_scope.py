"""What ERA's marts hold and say when the input is not the whole of Treasury's, and what the ledger withholds."""

from collections import Counter

import pytest
from era_world import COUNTY, payment, write_crosswalk, write_geocorr, write_reference, write_world
from support import bench, by, messages, published, read_csv, write_csv
from test_era_public_files import metrics, released


def homes(count, first=1, **changes):
    return [payment(f"{number} Elm St", COUNTY, **changes) for number in range(first, first + count)]


def release_conditions(workbench):
    return {row["condition"] for row in workbench.rows("sharing_notices") if row["condition"].startswith("release.")}


def test_ones_own_payments_count_without_treasurys_files_and_each_row_says_whose_they_are(tmp_path):
    late = homes(3, 100, date_of_payment="2023-04-01")
    write_world(tmp_path, homes(12) + homes(30, 200, amount_of_payment="0") + late, stem="ERA2_Q4_23")
    write_csv(tmp_path / "county_total_aggregated_2025.csv", released(["39001"]))
    with bench(tmp_path, era_scope="own") as workbench:
        (total,) = workbench.rows("era_county_total")
        assert (total["county_geoid"], total["sum_assistance_amount"], total["origin"]) == ("39049", 1200, "payments")
        for mart in ("era_county_total", "era_county_month", "era_state_month", "era_county_program"):
            (row,) = workbench.rows(mart)
            assert row["is_incomplete"] and "loaded payments alone" in row["incomplete_reason"], mart
        verdicts = workbench.rows("era_grantee_verdicts")
        assert len(verdicts) == 2 and all(row["is_included"] and not row["passes_quality"] for row in verdicts)
        assert all("era_scope is own" in row["reason"] for row in verdicts + workbench.rows("era_county_coverage"))
        profile = workbench.rows("profile_era")
        assert all("loaded payments alone" in row["era_reason"] for row in profile)
        assert {row["era_amount"] for row in profile} == {None, 1200}
        assert workbench.rows("era_reconciliation") == []
        said = messages(workbench, "sharing_notices", "warning")
        assert "loaded payments alone" in said and "3 of your payments are dated after" in said


@pytest.mark.parametrize(("repeated_homes", "is_withheld"), [(10, True), (11, False)])
def test_the_ledger_counts_addresses_and_withholds_a_complement(tmp_path, repeated_homes, is_withheld):
    refunds = homes(20, 100, amount_of_payment="-1")
    write_world(tmp_path, homes(40) + 5 * homes(repeated_homes) + refunds)
    with bench(tmp_path, era_scope="own") as workbench:
        ledger = [row for row in workbench.rows("era_row_ledger") if row["aggregation"] == "county_total"]
    assert {row["fate"]: row["amount"] for row in ledger} == {
        "aggregated": 4000,
        "duplicate_within_file": None if is_withheld else 5500,
        "failed_row_checks": None if is_withheld else -20,
    }


def test_the_ledger_shows_no_small_group_and_no_lone_gap_by_default(demo):
    ledger = published(demo, "era_row_ledger")
    small = [row for row in ledger if row["row_count"] < 11]
    assert small and all(row["amount"] is None for row in small)
    gaps = Counter((row["aggregation"], row["vintage"]) for row in ledger if row["amount"] is None)
    assert min(gaps.values()) >= 2 and gaps.total() < len(ledger) / 2
    assert not any(row["is_incomplete"] for row in published(demo, "era_county_coverage"))


def test_the_release_alone_fills_the_county_marts_and_nevada_states_its_coverage(real, data):
    (path,) = (data / "era_released").glob("county_month_aggregated*")
    theirs = read_csv(path)
    ours = published(real, "era_county_month")
    assert len(ours) == len(theirs) and {(row["origin"], row["is_incomplete"]) for row in ours} == {("released", False)}
    assert sum(row["is_suppressed"] for row in ours) == sum(row["sum_assistance_amount"] == "-99999" for row in theirs)
    nevada = published(real, "from marts.era_state_month where state_fips = '32'")
    assert round(float(sum(row["sum_assistance_amount"] or 0 for row in nevada)) / 1e6, 1) == 2.3
    # Clark and Washoe counties had 2,751,953 of Nevada's 3,104,614 people in the 2020 census.
    assert {(row["covered_counties"], row["county_count"]) for row in nevada} == {(15, 17)}
    assert nevada[0]["covered_population_share"] == pytest.approx(1 - 2_751_953 / 3_104_614, abs=1e-4)
    assert published(real, "era_tract_total") == []


def write_era1_of_two_states(folder):
    """Ohio and Arkansas each report all that they were given in ERA1. Only Ohio took part in ERA2."""
    states = {"Ohio": ("OH", "43215", "39049"), "Arkansas": ("AR", "72201", "05119")}
    listed, allocated, rows = [], [], []
    for number, (name, (code, zip5, _)) in enumerate(states.items(), 1):
        grantee = {"Recipient Name": f"State of {name}", "State": name, "Recipient Type": ""}
        listed.append(grantee | {"Geographic Level": "State", "Locality": ""})
        allocated.append(grantee | {"ERA Application Number": f"ERA-000{number}", "Total Updated Allocation": 1200})
        place = {"state_code": code, "recipient_state": code, "zip5": zip5}
        rows += [payment(f"{n} {name} St", f"State of {name}", f"{name}.csv", **place) for n in range(1, 13)]
    numbered = [row | {"Emergency Rental Application Name": f"ERA-000{n}"} for n, row in enumerate(listed, 1)]
    write_csv(folder / "list1.csv", numbered)
    write_csv(folder / "list2.csv", [listed[0] | {"SLT Application Name_ERA2": "SLT-0001"}])
    write_csv(folder / "allocations.csv", allocated)
    write_csv(folder / "ERA1_final_report.csv", [row | {"development_code": f"K{n}"} for n, row in enumerate(rows)])
    write_geocorr(folder)
    write_crosswalk(folder, [(zip5, code, county, 1) for code, zip5, county in states.values()])


@pytest.mark.parametrize("with_release", [True, False])
def test_counties_say_that_they_are_incomplete_when_era2_is_not_loaded(tmp_path, with_release):
    """The released metrics say that Ohio's ERA2 file passes, and so its counties are covered without it."""
    write_era1_of_two_states(tmp_path)
    if with_release:
        ohio = {"grantee_id_combined": "ERA-0001_SLT-0001", "program": "ERA 2", "grantee_name": "State of Ohio"}
        write_csv(tmp_path / "era2_q4_grantee_goodness.csv", metrics(**ohio)[:2])
    with bench(tmp_path) as workbench:
        totals = by(workbench.rows("era_county_total"), "county_geoid")
        coverage = workbench.rows("era_county_coverage")
        profile = [row for row in workbench.rows("profile_era") if row["aggregation"] == "county_total"]
    assert {county: row["is_incomplete"] for county, row in totals.items()} == {"05119": False} | (
        {"39049": True} if with_release else {}
    )
    affected = [row for row in coverage if row["county_geoid"][:2] == "39" and row["is_covered"] == with_release]
    assert len(affected) == 2 * 88 and all("era2_" in row["incomplete_reason"] for row in affected)
    assert not all(row["is_incomplete"] for row in coverage)
    for row in profile:
        if row["county_geoid"] in totals:
            assert ("Incomplete" in (row["era_reason"] or "")) == totals[row["county_geoid"]]["is_incomplete"]


@pytest.mark.parametrize(
    ("variables", "covered", "billions", "conditions"),
    [
        ({"era_min_ok_share": 0.9}, 2398, 21.633, {"release.counties_covered", "release.authors_thresholds"}),
        ({"era_min_ok_share": 0.5}, None, 22.289, {"release.authors_thresholds"}),
    ],
)
def test_thresholds_move_the_released_dollars_in_every_mart(data, variables, covered, billions, conditions):
    with bench(data / "era_reference", data / "era_released", **variables) as workbench:
        is_covered = {
            (row["aggregation"], row["county_geoid"])
            for row in workbench.rows("era_county_coverage")
            if row["is_covered"]
        }
        count = sum(aggregation == "county_total" for aggregation, _ in is_covered)
        assert count == covered if covered else count > 2412
        for aggregation in ("county_total", "county_month"):
            assert {(aggregation, row["county_geoid"]) for row in workbench.rows(f"era_{aggregation}")} <= is_covered
        for mart in ("era_county_total", "era_state_total"):
            dollars = sum(row["sum_assistance_amount"] or 0 for row in workbench.rows(mart))
            assert round(float(dollars) / 1e9, 3) == billions, mart
        assert release_conditions(workbench) == conditions


def test_the_released_cells_stand_when_no_grantee_can_be_judged(tmp_path):
    write_reference(tmp_path)
    write_csv(tmp_path / "county_total_aggregated_2025.csv", released(["39041", "39049", "01001"]))
    with bench(tmp_path) as workbench:
        assert len(workbench.rows("era_county_total")) == 3
        assert release_conditions(workbench) == set()
