"""Values that could pass for sound ones. Each is read rightly, reported or refused."""

import os

import duckdb
import openpyxl
import pytest
from era_world import payment, write_world
from support import bench, messages, run, write_csv

HUD_COUNTY = {
    "countycode": "01001",
    "total_hicost_2004_to_2006_HMDA_loans": 1,
    "total_2004_to_2006_HMDA_loans": 10,
    "bls_unemployment_rate": "5%",
    "ofheo_price_change": "-2%",
}
PART = {"state": 1, "county": 1, "tract": "000100", "blkgrp": 1, "total_persons": 9, "persons_lt_120_ami": 5}
CROSSWALK = {"zip": "00601", "county": "01001", "usps_zip_pref_state": "AL", "res_ratio": 1}
GEOCORR = {"county": 39049, "place": 18000, "PlaceName": "Columbus", "pop20": 9, "afact": 1, "afact2": 1}
RESPONDENT = {"SCRAM": "V1", "WEEK": 26, "EST_ST": 1, "HWEIGHT": 100, "TENURE": 3, "RENTCUR": 2, "EVICT": 1}
RESPONDENT |= {"INCOME": 1, "MORTCUR": -88, "MORTCONF": 1, "FORCLOSE": -88}


@pytest.mark.runs_dbt
def test_a_zoned_timestamp_keeps_its_day_in_any_time_zone(tmp_path):
    data = tmp_path / "data"
    write_world(data, [payment()])
    source = data / "ERA1_final_report.csv"
    typed = f"select * replace (timestamptz '2021-06-01 00:00:00+00' as date_of_payment) from '{source}'"
    duckdb.execute(f"copy ({typed}) to '{source.with_suffix('.parquet')}'")
    source.unlink()
    west = {**os.environ, "TZ": "America/Los_Angeles"}
    run("build", "--data", data, "--select", "+stg_phpdf__values", cwd=tmp_path, env=west)
    with duckdb.connect(tmp_path / "warehouse/private/working.duckdb", read_only=True) as working:
        query = "select day_value::varchar from staging.stg_phpdf__values where column_name = 'date_of_payment'"
        assert working.execute(query).fetchall() == [("2021-06-01",)]


@pytest.mark.parametrize(
    ("dates", "is_refused"),
    [
        (["13/6/2021", "5/6/2021"], True),
        (["13-06-21", "05-06-21 10:00"], True),
        (["13/6/2021", "5/6/2021", "6/13/2021"], False),  # one typo among American dates
        (["13/6/2021", "2021-06-05", "6/6/2021"], False),  # no other date could be misread
        (["5/6/2021", "13/45/2021"], False),
    ],
)
def test_day_first_dates_are_refused(tmp_path, dates, is_refused):
    write_world(tmp_path, [payment(date_of_payment=text) for text in dates])
    with bench(tmp_path) as workbench:
        said = messages(workbench, "era_file_input_notices", "error")
    assert bool(said) == is_refused
    assert not said or ("ERA1_final_report.csv: column Date of Payment" in said and "data row 1" in said)


@pytest.mark.parametrize("mark", [-1.7976931348623156e306, f"{-1.7976931348623157e308:.2f}"], ids=["number", "digits"])
def test_huds_mark_for_missing_in_a_workbook(tmp_path, mark):
    book = openpyxl.Workbook()
    row = HUD_COUNTY | {"total_2004_to_2006_HMDA_loans": mark, "ofheo_price_change": mark}
    for cells in (row.keys(), row.values()):
        book.active.append(list(cells))
    book.save(tmp_path / "hud.xlsx")
    with bench(tmp_path) as workbench:
        (county,) = workbench.rows("nsp_predictors")
        assert workbench.rows("nsp_input_notices") == workbench.rows("nsp_value_input_notices") == []
    assert county["loans"] is county["price_change"] is None


@pytest.mark.parametrize("error", ["#REF!", "#VALUE!"])
def test_an_error_cell_in_a_workbook_is_reported(tmp_path, error):
    book = openpyxl.Workbook()
    row = HUD_COUNTY | {"total_2004_to_2006_HMDA_loans": error}
    for cells in (row.keys(), row.values()):
        book.active.append(list(cells))
    assert book.active["C2"].data_type == "e"
    book.save(tmp_path / "hud.xlsx")
    with bench(tmp_path) as workbench:
        assert "loans has 1 unreadable" in str(workbench.rows("nsp_value_input_notices"))


@pytest.mark.parametrize(
    ("change", "name"),
    [
        ({"bls_unemployment_rate": "-99%"}, "unemployment_rate"),
        ({"ofheo_price_change": "-999%"}, "price_change"),
        ({"total_hicost_2004_to_2006_HMDA_loans": 11}, "high_cost_rate"),
    ],
)
def test_an_impossible_predictor_is_reported_and_not_used(tmp_path, change, name):
    write_csv(tmp_path / "hud.csv", [HUD_COUNTY | change])
    with bench(tmp_path) as workbench:
        assert workbench.rows("nsp_predictors")[0][name] is None
        assert "impossible rate" in messages(workbench, "nsp_notices", "warning")


@pytest.mark.parametrize(
    ("sound", "change", "model", "words"),
    [
        (HUD_COUNTY, {"countycode": ""}, "nsp_value", "countycode is empty in 1 row"),
        (HUD_COUNTY, {"total_2004_to_2006_HMDA_loans": -999}, "nsp_value", "loans has 1 unreadable"),
        (PART, {"tract": "NA"}, "nsp_value", "tract is empty in 1 row"),
        (PART, {"tract": "12345678"}, "nsp_value", "tract has 1 unreadable"),
        (PART | {"place": 1}, {"place": "Mobile"}, "nsp_value", "place has 1 unreadable"),
        (PART | {"cousub": 1}, {"cousub": "1,234"}, "nsp_value", "cousub has 1 unreadable"),
        (CROSSWALK, {"zip": ""}, "era_value", "zip is empty in 1 row"),
        (GEOCORR, {"place": "18,000"}, "era_value", "place has 1 unreadable"),
        (GEOCORR, {"pop20": "9k"}, "era_value", "pop20 has 1 unreadable"),
        (RESPONDENT, {"WEEK": ""}, "pulse", "WEEK has 1 unreadable"),
        (RESPONDENT, {"HWEIGHT": -99}, "pulse", "HWEIGHT has 1 unreadable"),
    ],
)
def test_no_value_or_row_is_lost_unreported(tmp_path, sound, change, model, words):
    write_csv(tmp_path / "x.csv", [sound, sound | change])
    with bench(tmp_path) as workbench:
        (said,) = [row for row in workbench.rows(f"{model}_input_notices") if words in row["message"]]
    assert said["file_name"] == "x.csv" and "data row 2" in said["message"]


def test_a_pulse_mark_is_no_weight(tmp_path):
    write_csv(tmp_path / "p.csv", [RESPONDENT, RESPONDENT | {"SCRAM": "V2", "HWEIGHT": -99}])
    replicates = {f"HWEIGHT{n}": -88 if n == 80 else 100 for n in range(1, 81)}
    write_csv(tmp_path / "r.csv", [{"SCRAM": "V1", "WEEK": 26, **replicates}])
    with bench(tmp_path) as workbench:
        (cell,) = workbench.rows("hsi_weekly_cells")
    assert (cell["respondents"], cell["households"]) == (1, 100)


@pytest.mark.parametrize("mark", ["-6.7E+08", "(666,666,666)", "-666666666.0"])
def test_an_acs_mark_that_a_spreadsheet_restyled(tmp_path, mark):
    write_csv(tmp_path / "a.csv", [{"GEO_ID": "0500000US01001", "DP04_0045E": mark, "DP04_0046E": 5}])
    with bench(tmp_path) as workbench:
        assert [row["units"] for row in workbench.rows("stg_acs__estimates")] == [None, 5]


def test_the_urban_part_of_a_county_is_not_the_county(tmp_path):
    codes = {"DP04_0045E": 9, "DP04_0046E": 5}
    write_csv(tmp_path / "a.csv", [{"GEO_ID": "0500001US01001", **codes}, {"GEO_ID": "0500000US01003", **codes}])
    with bench(tmp_path) as workbench:
        assert {row["county_geoid"] for row in workbench.rows("stg_acs__estimates")} == {"01003"}


@pytest.mark.parametrize("change", [{"priority": "first"}, {"sets_amount_limit": "maybe"}])
def test_a_users_vintage_with_an_unreadable_setting_is_refused(tmp_path, change):
    dates = {"first_valid_date": "2021-03-01", "last_valid_date": "2024-06-30"}
    write_csv(tmp_path / "v.csv", [{"vintage": "new", "program": "ERA2", "file_pattern": "new", **dates, **change}])
    with bench(tmp_path) as workbench:
        assert f"v.csv: column {next(iter(change))}" in messages(workbench, "era_value_input_notices", "error")
