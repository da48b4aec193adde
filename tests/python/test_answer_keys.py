"""The three methods against real inputs and the answer keys."""

import re
from collections import Counter
from datetime import date
from itertools import cycle

import pytest
from support import assert_matches_era_key, assert_matches_key, bench, by, messages, published, read_csv, write_csv

VERDICT = ("aggregation", "grantee_id")
HSI_KEYS = {
    "hsi_county": ("county_geoid", "first_week"),
    "hsi_county_baseline": ("county_geoid",),
    "hsi_state_income_rates": ("tenure", "state_fips", "income_category", "first_week"),
}
#: The N column of Appendix 1 of HUD's methodology.
APPENDIX_1 = """AL32 AR18 AZ11 CA45 CO15 CT8 DC1 DE3 FL43 GA42 IA17 ID7 IL34 IN37 KS11 KY21 LA27 MA12 MD18 ME10 MI40
    MN22 MO25 MS16 MT6 NC58 ND4 NE5 NH9 NJ21 NM13 NV5 NY55 OH62 OK22 OR18 PA55 RI5 SC25 SD2 TN37 TX63 UT6 VA40 VT6
    WA23 WI35 WV14 WY2"""


def test_released_metrics_give_the_authors_verdicts(real, data):
    verdicts = published(real, "era_grantee_verdicts")
    assert_matches_key(verdicts, data / "answers/era_released/era_grantee_verdicts.csv", VERDICT)
    assert all(row["reason"] and row["uses_released_metrics"] for row in verdicts if row["passes_coverage"])
    covered = Counter(row["aggregation"] for row in published(real, "era_county_coverage") if row["is_covered"])
    assert covered == {"county_month": 2354, "county_total": 2412}


def test_a_stricter_threshold_includes_fewer_grantees(real, data):
    with bench(data / "era_reference", data / "era_released", era_min_ok_share=0.99) as workbench:
        strict = {
            (row["aggregation"], row["grantee_id"])
            for row in workbench.rows("era_grantee_verdicts")
            if row["is_included"]
        }
    usual = by([row for row in published(real, "era_grantee_verdicts") if row["is_included"]], *VERDICT)
    assert strict and strict < usual.keys()


def test_every_real_grantee_is_placed_and_every_treasury_row_matched_or_reported(real):
    grantees = published(real, "dim_grantee")
    assert Counter(row["grantee_level"] for row in grantees) == {"state": 51, "county": 257, "city": 97}
    assert all(row["county_count"] for row in grantees)
    unmatched = {row["recipient_name"] for row in published(real, "era_unmatched_names")}
    assert unmatched == {"Department of Hawaiian Home Lands", "Department of Hawaiian Homelands"}


def test_synthetic_payments_match_the_authors_program(era_synthetic, data):
    assert_matches_era_key(lambda mart: published(era_synthetic, mart), data / "answers/era_synthetic")


def test_treasury_ratios_match_the_authors_program(era_synthetic, data):
    ours = by(published(era_synthetic, "era_grantee_quality"), "vintage", "grantee_id", "aggregation")
    theirs = read_csv(data / "answers/era_synthetic/steps/grantee_thresholds_county_month.csv")
    names = {
        "spent_to_treasury_assistance": "pct_of_spending_in_php_file_quarterly_era1",
        "state_spent_to_treasury_overall": "state_pct_of_spending_in_php_file_summation_era1",
    }
    pairs = [
        (ours["era1_closeout", row["grantee_id_combined"], "county_month"][name], float(row[column]))
        for row in theirs
        for name, column in names.items()
        if row[column] != "NA"
    ]
    assert len(pairs) > 600
    assert [a for a, _ in pairs] == pytest.approx([b for _, b in pairs], rel=1e-3)


def _as_excel_writes_it(row):
    changed = dict(row)
    if re.fullmatch(r"-?\d+\.\d+", amount := row.get("Amount of Payment", "")) and row["Date of Payment"]:
        changed["Amount of Payment"] = f"(${-float(amount):,.2f})" if amount[0] == "-" else f"${float(amount):,.2f}"
    for name in ("Date of Payment", "Start Date", "End Date"):
        if re.fullmatch(r"\d{4}-\d\d-\d\d", row.get(name, "")):
            day = date.fromisoformat(row[name])
            changed[name] = f"{day.month}/{day.day}/{day.year}"
    return changed


def test_payments_saved_again_by_a_spreadsheet_still_match(data, tmp_path):
    forms = cycle([("utf-8-sig", ","), ("utf-16", "\t")])
    for path, (encoding, delimiter) in zip(sorted((data / "era_synthetic").iterdir()), forms, strict=False):
        rows = [_as_excel_writes_it(row) for row in read_csv(path)]
        write_csv(tmp_path / path.stem, rows, encoding, title="Payments, final\r\n\r\n", delimiter=delimiter)
    with bench(data / "era_reference", tmp_path) as workbench:
        assert_matches_era_key(workbench.rows, data / "answers/era_synthetic")


@pytest.mark.parametrize("form", ["real", "synthetic"])
def test_index_on_the_profile_tables(data, form):
    with bench(data / "pulse", data / f"acs_{form}") as workbench:
        for mart, key in HSI_KEYS.items():
            assert_matches_key(workbench.rows(mart), data / f"answers/hsi_{form}/{mart}.csv", key)


@pytest.mark.parametrize("mart", HSI_KEYS)
def test_index_on_the_summary_file(real, data, mart):
    """The key has weeks 15 to 27."""
    rows = [row for row in published(real, mart) if row.get("first_week", 15) < 27]
    assert_matches_key(rows, data / f"answers/hsi_synthetic/{mart}.csv", HSI_KEYS[mart])


def test_the_readme_leads_to_all_three_methods_and_need(real):
    said = real.with_name("summary.txt").read_text()
    counties = dict(re.findall(r"(?m)^  (ERA|HSI|NSP|Need) .* for ([\d,]+) counties", said))
    assert (
        counties.keys() == {"ERA", "HSI", "NSP", "Need"}
        and min(int(n.replace(",", "")) for n in counties.values()) > 2000
    )
    # The mock has no file of these two weeks.
    assert set(re.findall(r"Week(\d+)", "".join(re.findall(r".*404.*", said)))) == {"13", "14"}


def _differences(ours, path, key):
    theirs = {row[key]: row["estimated_number_foreclosures"].replace(",", "") for row in read_csv(path)}
    counts = {row[key]: row["estimated_number_foreclosures"] for row in ours}
    return [abs(counts[code] - float(count)) for code, count in theirs.items() if counts[code] is not None]


def assert_counties_match_hud(ours, data):
    differences = _differences(ours, data / "nsp_hud/nsp_foreclosures.csv", "countycode")
    assert len(differences) == 3106 and differences.count(0) >= 3039 and max(differences) <= 2


def test_foreclosures_match_hud(real, data):
    assert_counties_match_hud(published(real, "nsp_county"), data)
    with bench(data / "nsp_hud") as workbench:
        tracts = _differences(workbench.rows("nsp_tract"), data / "nsp_hud/forecloseWATract.csv", "tractcode")
    assert len(tracts) == 1314 and max(tracts) <= 1


def test_foreclosures_match_hud_without_its_estimates(data, tmp_path):
    counties = by(read_csv(data / "nsp_hud/nsp_foreclosures.csv"), "countycode").values()
    starts, mortgages = Counter(), Counter()
    for row in counties:
        starts[row["sta"]] += float(row.pop("estimated_number_foreclosures"))
        mortgages[row["sta"]] += float(row.pop("estimated_number_mortgages"))
        del row["estimated_foreclosure_rate"]
    write_csv(tmp_path / "counties.csv", list(counties))
    totals = [{"state": state, "foreclosure_starts": starts[state], "mortgages": mortgages[state]} for state in starts]
    write_csv(tmp_path / "totals.csv", totals)
    with bench(tmp_path) as workbench:
        assert_counties_match_hud(workbench.rows("nsp_county"), data)


def test_large_counties_match_appendix_1(real):
    expected = {state: int(count) for state, count in re.findall(r"([A-Z]{2})(\d+)", APPENDIX_1)}
    assert {row["state_code"]: row["large_county_count"] for row in published(real, "nsp_state")} == expected


def test_raw_price_changes_are_near_huds(data):
    theirs = by(read_csv(data / "nsp_hud/nsp_foreclosures.csv"), "countycode")
    with bench(data / "nsp_raw") as workbench:
        areas = by(workbench.rows("stg_omb__metro_counties"), "county_geoid")
        gaps = {
            areas[code]["division_code"] or areas[code]["cbsa_code"]: abs(
                change - 100 * float(theirs[code]["ofheo_price_change"])
            )
            for row in workbench.rows("nsp_county")
            if (code := row["county_geoid"]) in theirs and (change := row["ofheo_price_change"]) is not None
        }
        assert "annual means" in messages(workbench, "nsp_input_notices", "warning")
    assert len(gaps) > 370 and sum(gaps.values()) / len(gaps) < 0.5


def test_hillsborough_has_a_value_or_a_reason_in_every_column(real):
    row = by(published(real, "county_housing_profile"), "county_geoid")["12057"]
    missing = {name for name, value in row.items() if value is None}
    trends = {"filings_pct_of_2019", "filings_pct_of_year_before"}
    assert {name for name in missing if not name.endswith(("_reason", "_reason_code", "_caveat"))} == {
        "hsi_moe",
        *trends,
    }
    assert "No monthly court filings" in row["filings_reason"]
    assert (row["era_origin"], row["is_synthetic"]) == ("released", False)


def test_the_151_recoverable_released_cells_are_reported(real):
    assert sum(row["mart_name"] == "era_county_month" for row in published(real, "era_disclosure_risks")) == 151
    assert "151 figures" in real.with_name("summary.txt").read_text()
