"""ACS tables of each year and in each form: the right values, or the right refusal."""

import json
import shutil

import pytest
from support import bench, by, messages, read_csv, write_csv

from housing_warehouse.build.check import trial_load
from housing_warehouse.common.errors import InputError

INCOMES = [5, 10, 20, 40, 80, 160, 320, 640]
#: 100 owners, 60 of them with a mortgage, and 50 renters.
DP04 = {45: 150, 46: 100, 47: 50, 91: 60, 92: 40, 110: 58, 111: 30, 112: 10, 113: 8, 114: 6, 115: 4, 116: 2}
DP04 |= {126: 47, 135: 3, 136: 45, 137: 5, 138: 6, 139: 7, 140: 8, 141: 9, 142: 10, 143: 5}


def dp04(county="01001", **changes):
    return {"GEO_ID": f"0500000US{county}", **{f"DP04_{n:04}E": units for n, units in DP04.items()}, **changes}


def s2506(first=15, county="01001", total=True):
    """The incomes start at row `first`. Other rows hold something else."""
    units = {15: 777, 23: 61_000} | dict(enumerate(INCOMES, first)) | ({1: sum(INCOMES)} if total else {})
    return {"GEO_ID": f"0500000US{county}", **{f"S2506_C01_{n:03}E": value for n, value in units.items()}}


def without(row, *names):
    return {name: value for name, value in row.items() if name not in names}


def said(workbench, severity, condition=None):
    return "\n".join(
        messages(workbench, f"acs{part}_input_notices", severity, condition) for part in ("", "_coverage")
    ).strip()


def owner_incomes(workbench):
    units = {row["column_code"]: row["units"] for row in workbench.rows("stg_acs__estimates")}
    return [units[f"S2506_C01_{n:03}E"] for n in range(15, 23)]


def labelled(row, first):
    ends = ["Less than $10,000", "$10,000 to $24,999", "$25,000 to $34,999", "$35,000 to $49,999"]
    ends += ["$50,000 to $74,999", "$75,000 to $99,999", "$100,000 to $149,999", "$150,000 or more"]
    labels = {f"S2506_C01_{n:03}E": f"Estimate!!HOUSEHOLD INCOME!!{end}" for n, end in enumerate(ends, first)}
    return [dict.fromkeys(row, "Something else") | labels, row]


@pytest.mark.parametrize(
    ("name", "rows", "source"),
    [
        ("reply.csv", [s2506(15)], "content"),
        ("reply.csv", [s2506(16)], "content"),
        ("ACSST5Y2022.S2506.csv", [s2506(15)], "content"),
        ("reply.csv", labelled(s2506(16, total=False), 16), "content"),
        ("owners_2017-2021.csv", [s2506(16, total=False)], "year"),
        ("owners_2019_saved_2024-03-01.csv", [s2506(15, total=False)], "year"),
        ("reply.csv", [without(s2506(16, total=False), "S2506_C01_015E")], "columns"),
    ],
)
def test_each_years_codes_give_the_same_incomes(tmp_path, name, rows, source):
    write_csv(tmp_path / name, rows)
    with bench(tmp_path) as workbench:
        assert owner_incomes(workbench) == INCOMES
        assert workbench.rows("stg_acs__files")[0]["layout_source"] == source
        assert workbench.rows("acs_input_notices") == []


def long_form(row):
    cells = ((name, value) for name, value in row.items() if name != "GEO_ID")
    area = {"GEOID": int(row["GEO_ID"][-5:]), "NAME": "Autauga County, Alabama"}
    return [{**area, "variable": name[:-1], "estimate": value, "moe": 9} for name, value in cells]


@pytest.mark.parametrize("form", ["wide", "long"])
def test_one_file_may_hold_several_tables(tmp_path, form):
    row = dp04(DP04_0046PE=66.7, B25003_001E=150) | s2506(16)
    rows = [row] if form == "wide" else long_form(row)
    write_csv(tmp_path / "acs.csv", rows)
    with bench(tmp_path) as workbench:
        assert owner_incomes(workbench) == INCOMES
        assert (
            by(workbench.rows("stg_acs__estimates"), "county_geoid", "column_code")["01001", "DP04_0046E"]["units"]
            == 100
        )
        (listed,) = workbench.rows("build_inputs")
        assert workbench.rows("acs_input_notices") == []
    assert (listed["kind"], listed["row_count"]) == ("acs_dp04, acs_s2506", 1 if form == "wide" else len(rows) - 2)


def test_check_reads_a_large_long_file_whole(tmp_path):
    write_csv(tmp_path / "acs.csv", [row for n in range(1000) for row in long_form(dp04(f"{n:05}"))])
    with trial_load([tmp_path], sample_above_bytes=1000) as (intake, _):
        assert [landed.row_count for landed in intake.landed] == [22_000]


BARE = [dp04(GEO_ID=code) for code in ("10180", "10420", "01001")]
PERCENTS = {f"S2506_C01_{n:03}E": 12.5 for n in range(15, 23)}
FAILING = {
    "acs.labels": ({"a.csv": labelled(s2506(total=False), 14)}, "error", "S2506_C01_015E is not labelled"),
    "acs.sums": ({"a.csv": [dp04(DP04_0046E=5)]}, "error", "DP04_0045E is not the sum"),
    "acs.columns": (
        {"s2506_2021.csv": [without(s2506(16), "S2506_C01_023E")]},
        "error",
        "lacks the column S2506_C01_023E",
    ),
    "acs.year": ({"ACSDP5Y2013.DP04.csv": [dp04()]}, "error", "DP04 of 2013 has other codes"),
    "acs.layout": ({"a.csv": [s2506(total=False)]}, "error", "which year's codes"),
    "acs.one_vintage": (
        {"ACSDP5Y2019.DP04.csv": [dp04()], "ACSDP5Y2021.DP04.csv": [dp04("01003")]},
        "error",
        "two vintages",
    ),
    "acs.counties": ({"a.csv": [dp04(GEO_ID="01001", NAME="ZCTA5 01001")]}, "error", "has no county rows"),
    "acs.codes_join": ({"a.csv": BARE}, "error", "2 of its 3 codes are no county's"),
    "acs.planning_regions": ({"a.csv": [dp04("09110")]}, "warning", "1 of its areas are Connecticut's"),
    "acs.estimates": (
        {"a.csv": [dp04(DP04_0115E="N"), dp04("01003", DP04_0142E=-666666666), dp04("01005")]},
        "warning",
        "2 of its 3 counties have N",
    ),
    "acs.same_counties": (
        {"a.csv": [dp04(), dp04("01003")], "b.csv": [s2506()]},
        "warning",
        "has 1 counties and DP04 has 2",
    ),
    "acs.same_households": ({"a.csv": [dp04() | s2506()]}, "warning", "in 1 of 1 counties its S2506 counts other"),
    "acs.same_span": (
        {"dp04_acs1.csv": [dp04()], "s2506_5-year.csv": [s2506()]},
        "warning",
        "mixed spans: 1 one-year and 1 five-year",
    ),
    "acs.five_year": ({"dp04_acs1.csv": [dp04()]}, "warning", "one-year table, with 1 counties"),
    "acs.counts": ({"a.csv": [s2506() | PERCENTS]}, "error", "holds percents, not households"),
    "acs.same_year": ({"dp04_2019.csv": [dp04()], "s2506_2018.csv": [s2506()]}, "warning", "2 different years"),
}


@pytest.mark.parametrize("condition", FAILING)
def test_each_condition_can_fail(tmp_path, condition):
    files, severity, words = FAILING[condition]
    for name, rows in files.items():
        write_csv(tmp_path / name, rows)
    with bench(tmp_path) as workbench:
        assert words in said(workbench, severity, condition)
        assert severity == "error" or not said(workbench, "error")


def test_api_json_with_a_sentinel(data, tmp_path):
    florida = read_csv(data / "acs_real/ACSDP5Y2019.DP04-Data.csv")
    codes = [name for name in florida[0] if name.startswith("DP04")]
    florida[2]["DP04_0115E"] = "-666666666"
    rows = [[*(row[code] for code in codes), row["GEO_ID"][-5:-3], row["GEO_ID"][-3:]] for row in florida[1:]]
    (tmp_path / "dp04.json").write_text(json.dumps([[*codes, "state", "county"], *rows]))
    with bench(tmp_path) as workbench:
        assert not said(workbench, "error") and "1 of its 3 counties have N" in said(workbench, "warning")
        baseline = by(workbench.rows("hsi_county_baseline"), "county_geoid")
    assert baseline["12057"]["pct_at_risk"] == pytest.approx(1.43451855)
    assert baseline["12086"]["owner_pct_at_risk"] is baseline["12086"]["pct_at_risk"] is None
    assert baseline["12086"]["renter_pct_at_risk"] == pytest.approx(3.50216948)


@pytest.mark.condition("acs.five_year")
def test_a_real_one_year_table_is_known_without_its_name(data, tmp_path):
    (path,) = (data / "acs_2019_1y").glob("*DP04*")
    shutil.copy(path, tmp_path / "housing.csv")
    with bench(tmp_path) as workbench:
        assert not said(workbench, "error")
        warned = said(workbench, "warning")
    assert "one-year table, with 840 counties" in warned and "295 of its 840 counties have N" in warned


def as_county(data, year):
    """The first state of a real S2506, as if it were a county."""
    row = read_csv(data / f"today/acs-acs1-subject-{year}-GROUP_S2506_DATA.csv")[0]
    return without(row, "state") | {"GEO_ID": "0500000US01001"}


@pytest.mark.condition("acs.counts")
def test_the_real_s2506_of_2016_holds_percents(data, tmp_path):
    write_csv(tmp_path / "county.csv", [as_county(data, 2016)])
    shutil.copy(data / "today/acs-acs1-subject-2016-GROUP_S2506_DATA.csv", tmp_path)
    with bench(tmp_path) as workbench:
        assert messages(workbench, "acs_input_notices", "error").count("holds percents, not households") == 2


def test_the_real_s2506_of_2018_fits_but_is_of_states(data, tmp_path):
    shutil.copy(data / "today/acs-acs1-subject-2018-GROUP_S2506_DATA.csv", tmp_path)
    with bench(tmp_path) as workbench:
        assert said(workbench, "error").endswith("DATA.csv: has no county rows. Download the table for counties.")
    write_csv(tmp_path / "county.csv", [row := as_county(data, 2018)])
    with bench(tmp_path) as workbench:
        assert not said(workbench, "error")
        assert owner_incomes(workbench) == [int(row[f"S2506_C01_{n:03}E"]) for n in range(15, 23)]


def test_real_layouts_that_do_not_fit(data, tmp_path):
    for path in (data / "layouts").glob("ACSDP5Y2021*"):
        shutil.copy(path, tmp_path)
    with bench(tmp_path) as workbench:
        assert said(workbench, "error").endswith("Data.csv: has no county rows. Download the table for counties.")
    shutil.copy(data / "layouts/ACS_14_5YR_DP04_with_ann.csv", tmp_path)
    with pytest.raises(InputError, match=r"DP04_with_ann\.csv: this ACS vintage does not fit"), bench(tmp_path):
        pass
