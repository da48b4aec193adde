"""The five detailed ACS tables, which need no key, in place of DP04, S2506 and S2503."""

import json

import pytest
from publishers import LINES, summary_file
from support import bench, by, read_csv, write_csv


def as_counties(path):
    """The real files are of states, and each stands in for one of its counties."""
    return [row | {"GEO_ID": f"0500000US{int(row['state']):02}001"} for row in read_csv(path)]


def estimates(workbench):
    rows = by(workbench.rows("stg_acs__estimates"), "county_geoid", "column_code")
    return {key: row["units"] for key, row in rows.items()}


def conditions(workbench):
    rows = workbench.rows("acs_input_notices") + workbench.rows("acs_coverage_input_notices")
    return {row["condition"]: row["severity"] for row in rows if row["condition"] != "acs.codes_join"}


@pytest.mark.parametrize("year", [2017, 2018])
def test_each_real_cell_comes_out_of_the_detailed_tables(data, tmp_path, year):
    theirs = {}
    for path in (data / "acs_detailed").glob(f"*-{year}-*"):
        if "_B25" in path.name:
            write_csv(tmp_path / path.name, as_counties(path))
        else:
            theirs |= {(row["GEO_ID"][-5:], code): row[code] for row in as_counties(path) for code in row}
    with bench(tmp_path) as workbench:
        ours = estimates(workbench)
        assert conditions(workbench) == {"acs.five_year": "warning"}
    assert len(ours) == 2_600 and ours == {key: int(theirs[key]) for key in ours}


@pytest.fixture(scope="module")
def tables(data):
    """Colorado in 2018, as the API writes it."""
    first = {table: as_counties(next(data.glob(f"acs_detailed/*2018*{table}*")))[0] for table in LINES}
    assert len({row["GEO_ID"] for row in first.values()}) == 1
    return {table: {name: value for name, value in row.items() if name[-1] in "DE"} for table, row in first.items()}


def test_each_layout_gives_the_same_figures(tables, tmp_path):
    for table, row in tables.items():
        write_csv(tmp_path / f"plain/{table}.csv", [row])
    cells = {table: {code: n for code, n in row.items() if code.startswith("B")} for table, row in tables.items()}
    mixed, county = tmp_path / "mixed", tables["B25118"]["GEO_ID"]
    labels = dict.fromkeys(tables["B25118"], "Estimate!!Total:")
    write_csv(mixed / "download.csv", [labels, tables["B25118"], tables["B25118"] | {"GEO_ID": "0400000US08"}])
    (mixed / "api.json").write_text(
        json.dumps([[*cells["B25098"], "state", "county"], [*cells["B25098"].values(), county[-5:-3], county[-3:]]])
    )
    long = (cells["B25091"] | cells["B25070"]).items()
    write_csv(mixed / "tidy.csv", [{"GEOID": county[-5:], "variable": code[:-1], "estimate": n} for code, n in long])
    summary = {"#GEO_ID": county} | {f"B25106_E{code[7:10]}": n for code, n in cells["B25106"].items()}
    write_csv(mixed / "acsdt5y2018-b25106.dat", [summary], delimiter="|")
    with bench(tmp_path / "plain") as plain, bench(mixed) as other:
        assert len(estimates(plain)) == 50 and estimates(other) == estimates(plain) and not conditions(other)


@pytest.mark.parametrize(
    ("table", "change", "condition", "severity"),
    [
        ("B25106", None, "acs.detailed_tables", "warning"),
        ("B25106", {"B25106_024E": 1}, "acs.same_survey", "warning"),
        ("B25106", {"B25106_046E": -666666666}, "acs.estimates", "warning"),
        ("B25118", {"B25118_020E": 1}, "acs.sums", "error"),
    ],
)
def test_tables_that_do_not_fit_are_named(tables, tmp_path, table, change, condition, severity):
    for name, row in tables.items():
        if name != table or change:
            write_csv(tmp_path / f"{name}.csv", [row | change if name == table else row])
    with bench(tmp_path) as workbench:
        assert conditions(workbench)[condition] == severity
        has_figure = any(row["renter_pct_at_risk"] for row in workbench.rows("hsi_county_baseline"))
    assert has_figure == (condition in ("acs.same_survey", "acs.sums"))


@pytest.mark.parametrize(("year", "found"), [(2018, {}), (2017, {"acs.forms_agree": "error"})])
def test_both_forms_must_agree(data, tables, tmp_path, year, found):
    for table, row in tables.items():
        write_csv(tmp_path / f"{table}.csv", [row])
    profile = as_counties(next(data.glob(f"acs_detailed/*{year}*DP04*")))
    write_csv(tmp_path / "profile.csv", [row for row in profile if row["GEO_ID"] == tables["B25118"]["GEO_ID"]])
    with bench(tmp_path) as workbench:
        assert {name: kind for name, kind in conditions(workbench).items() if kind == "error"} == found


def test_only_the_summary_files_counties_are_kept(data, tmp_path):
    (tmp_path / "acsdt5y2024-b25070.dat").write_bytes(summary_file(data, "B25070", other_areas=5_000))
    with bench(tmp_path) as workbench:
        (file,) = workbench.rows("stg_acs__files")
        assert workbench.rows("build_inputs")[0]["row_count"] == file["county_count"] == 3_220
    assert (file["survey_year"], file["span_years"]) == (2024, 5)
