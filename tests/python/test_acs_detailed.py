"""The five detailed ACS tables, which need no key, in place of DP04, S2506 and S2503."""

import json

import pytest
from publishers import LINES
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
        assert conditions(workbench) == {"acs.five_year": "warning", "acs.method_years": "warning"}
    assert len(ours) == 2_600 and ours == {key: int(theirs[key]) for key in ours}


@pytest.fixture
def tables():
    """One county, as the API writes it: 660 owners, 450 of them with a mortgage, and 1,100 renters."""
    owners, renters = range(10, 111, 10), range(50, 151, 10)
    mortgaged = (20, 30, 40, 50, 60, 70, 80, 100)
    lines = {
        "B25118": [1760, 660, *owners, 1100, *renters],
        "B25098": [660, 450, *mortgaged, 210, *[25] * 7, 35],
        "B25091": [660, 450, *range(0, 91, 10), 210, *[21] * 10],
        "B25070": [1100, *range(65, 156, 10)],
        "B25106": [1760, 660, *[0] * 21, 1100, *[0] * 21, 40],
    }
    return {
        table: {"GEO_ID": "0500000US08001"} | {f"{table}_{n + 1:03}E": lines[table][n] for n in range(count)}
        for table, count in LINES.items()
    }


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
    write_csv(mixed / "acsdt5y2019-b25106.dat", [summary], delimiter="|")
    with bench(tmp_path / "plain") as plain, bench(mixed) as other:
        assert len(estimates(plain)) == 50 and estimates(other) == estimates(plain) and not conditions(other)


@pytest.mark.parametrize(
    ("table", "change", "condition", "severity"),
    [
        ("B25106", None, "acs.detailed_tables", "warning"),
        ("B25106", {"B25106_024E": 1099}, "acs.same_survey", "warning"),
        ("B25106", {"B25106_024E": 1}, "acs.tables_agree", "warning"),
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


@pytest.mark.parametrize(("moved", "found"), [(0, {}), (1, {"acs.forms_agree": "error"})])
def test_both_forms_must_agree(tables, tmp_path, moved, found):
    """The profile is summed from the tables by hand. It still adds up when an owner is moved to another burden."""
    for table, row in tables.items():
        write_csv(tmp_path / f"{table}.csv", [row])
    profile = {45: 1760, 46: 660, 47: 1100, 91: 450, 92: 210, 110: 360, 111: 30 + moved, 112: 30 - moved, 113: 40}
    profile |= {114: 50, 115: 210, 116: 90, 126: 1060, 135: 40, 136: 945, 137: 140, 138: 85, 139: 95, 140: 105}
    profile |= {141: 115, 142: 405, 143: 155}
    row = {"GEO_ID": tables["B25118"]["GEO_ID"]} | {f"DP04_{n:04}E": units for n, units in profile.items()}
    write_csv(tmp_path / "profile.csv", [row])
    with bench(tmp_path) as workbench:
        assert {name: kind for name, kind in conditions(workbench).items() if kind == "error"} == found


def test_only_the_summary_files_counties_are_kept(tmp_path):
    """Other areas have codes that look like a county's, and stand before and after the counties."""
    levels = ("0400000US", "1400000US", "1500000US", "860Z200US", "0500001US")
    others = [f"{levels[number % 5]}{number:05}" for number in range(5_000)]
    areas = [*others[:999], *(f"0500000US01{number:03}" for number in range(1, 60, 2)), *others[999:]]
    cells = {f"B25070_{kind}{line:03}": n for line in range(1, 12) for kind, n in (("E", 7), ("M", -555555555))}
    write_csv(tmp_path / "acsdt5y2024-b25070.dat", [{"GEO_ID": area, **cells} for area in areas], delimiter="|")
    with bench(tmp_path) as workbench:
        (file,) = workbench.rows("stg_acs__files")
        assert workbench.rows("build_inputs")[0]["row_count"] == file["county_count"] == 30
    assert (file["survey_year"], file["span_years"]) == (2024, 5)
