"""Tables that R or pandas joined, and ACS tables as the download sites name their columns."""

import csv
import re

import pytest
from support import bench, run, write_csv
from test_acs import dp04
from test_acs_detailed import conditions, estimates, tables  # noqa: F401
from test_hsi_inputs import replicates, week, without

from housing_warehouse.common.errors import InputError

#: The names that two columns WEEK get from R's merge, pandas's merge, read_csv, bind_cols and cbind.
COPIES = [("WEEK.x", "WEEK.y"), ("WEEK_x", "WEEK_y"), ("WEEK", "WEEK.1"), ("WEEK...2", "WEEK...14"), ("WEEK", "WEEK")]


def write_joined(path, names, second_week=26):
    rows = []
    for number, (answers, weights) in enumerate(zip(week(count=20), replicates(count=20), strict=True)):
        left = [(names[0] if name == "WEEK" else name, value) for name, value in answers.items()]
        rows.append([("", number), *left, (names[1], second_week), ("HWEIGHT.1", "100.0"), *list(weights.items())[2:]])
    with path.open("w", newline="") as file:
        csv.writer(file).writerows([[name for name, _ in rows[0]], *([value for _, value in row] for row in rows)])


@pytest.mark.parametrize("names", COPIES)
def test_answers_joined_to_their_weights_are_read_as_both(tmp_path, names):
    write_csv(tmp_path / "apart/answers.csv", week(count=20))
    write_csv(tmp_path / "apart/weights.csv", replicates(count=20))
    (tmp_path / "joined").mkdir()
    write_joined(tmp_path / "joined/both.csv", names)
    with bench(tmp_path / "apart") as apart, bench(tmp_path / "joined") as joined:
        assert len(cells := joined.rows("hsi_weekly_cells")) == 81 and cells == apart.rows("hsi_weekly_cells")


@pytest.mark.parametrize("names", COPIES)
def test_two_columns_of_one_name_must_be_equal(tmp_path, names):
    write_joined(tmp_path / "both.csv", names, second_week=27)
    with pytest.raises(InputError, match=r"both\.csv: .* named week, and they differ in data row 1"), bench(tmp_path):
        pass


def test_joined_weights_that_lack_a_column_are_not_passed_over(tmp_path):
    rows = [answers | weights for answers, weights in zip(week(count=20), replicates(count=20), strict=True)]
    write_csv(tmp_path / "both.csv", without(rows, "HWEIGHT80"))
    with pytest.raises(InputError, match=r"both\.csv: .* lacks the column hweight80"), bench(tmp_path):
        pass


#: How each site names a line's estimate, its margin and the county.
SITES = {
    "Census Reporter's CSV": ("{table}{line:03}", "{table}{line:03}, Error", {"geoid": "05000US08001"}),
    "Census Reporter's shapefile": ("{table}{line:03}", "{table}{line:03}e", {"geoid": "05000US08001"}),
    "TIGER": ("{table}e{line}", "{table}m{line}", {"GEOID": "05000US08001"}),
    "Social Explorer": ("ACS19_5yr_{table}{line:03}", "ACS19_5yr_{table}{line:03}s", {"Geo_FIPS": "08001"}),
    "tidycensus, spread": ("{table}_{line:03}", "moe_{table}_{line:03}", {"GEOID": "8001"}),
}


@pytest.mark.parametrize("site", SITES)
def test_each_sites_names_give_the_same_figures(tables, tmp_path, site):  # noqa: F811
    estimate, margin, area = SITES[site]
    for table, row in tables.items():
        write_csv(tmp_path / f"plain/{table}.csv", [row])
        named = dict(area)
        for line, units in enumerate(list(row.values())[1:], 1):
            named |= {estimate.format(table=table, line=line): units, margin.format(table=table, line=line): 7}
        write_csv(tmp_path / f"site/{table}.csv", [named])
    with bench(tmp_path / "plain") as plain, bench(tmp_path / "site") as named:
        assert len(estimates(named)) == 50 and estimates(named) == estimates(plain) and conditions(named) == {}


@pytest.mark.parametrize(
    ("case", "model"),
    [
        ("acs-name-twice-synthetic", "hsi_county_baseline"),
        ("acs-margins-as-estimates-synthetic", "hsi_county_baseline"),
        ("pulse-joined-weights-synthetic", "hsi_weekly_cells"),
    ],
)
def test_the_shared_cases_are_read(data, case, model):
    with bench(data / "cases" / case) as workbench:
        rows = workbench.rows(model)
        assert "error" not in conditions(workbench).values()
    if "margins" in case:
        assert [row["renter_units"] for row in rows] == [592927, 87443, 919931]
    elif "pulse" in case:
        assert {row["replicate"] for row in rows} == set(range(81))
    else:
        assert len(rows) == 3 and all(row["pct_at_risk"] for row in rows)


@pytest.mark.runs_dbt
def test_a_file_that_does_not_add_up_is_named_before_a_data_test_fails(tmp_path):
    write_csv(tmp_path / "data/mine.csv", [dp04(DP04_0045E=151)])
    result = run("build", "--data", tmp_path / "data", "--out", tmp_path / "out", "--select", "+acs_input_notices")
    assert result.returncode == 2 and re.search(r"mine\.csv: .*DP04_0045E is not the sum", result.stderr)
    assert "identities_hold" not in result.stderr
