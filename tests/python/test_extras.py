"""The three methods stand by themselves, and turning the extras off or on loses nothing and publishes no more."""

import json
import re
import shutil
from collections import Counter

import duckdb
import pytest
from harness import extras
from support import ROOT, assert_matches_era_key, assert_matches_key, bench, published, run
from test_answer_keys import HSI_KEYS, VERDICT, assert_counties_match_hud

#: Each file outside the extras that asks whether they are on, and in how many lines.
SWITCHES = {
    # More payment rows, files or grantees.
    "stg_phpdf__payments": 1,
    "stg_phpdf__files": 1,
    "stg_corrections__vintages": 1,
    "era_recipients": 1,
    "era_cleaned_payments": 1,
    "era_file_input_notices": 1,
    "era_correction_input_notices": 1,
    # More rows left out, or kept apart by their check numbers.
    "era_marked_payments": 1,
    "era_non_payments": 1,
    "phpdf": 1,
    # Homes, and more figures withheld.
    "era_payments": 1,
    "era_placed_payments": 1,
    "era_unknown_names": 1,
    "suppression": 1,
    "era_published_cells": 1,
    "era_published_fates": 1,
    "era_grantee_quality": 1,
    # The smoothed index and regions go through the index's own equations, as more rates and more areas.
    "hsi_respondents": 2,
    "hsi_weekly_cells": 2,
    "hsi_rate_columns": 1,
    "hsi_income_units": 1,
    "hsi_area_counties": 2,
    "hsi_area_indexes": 4,
    # One more benchmark.
    "nsp_correlations": 1,
}
#: These gather what both sides have, or say what is not read while the extras are off.
LISTS = {
    "build_notices",
    "build_seed_rows",
    "era_traced_payments",
    "print_notices",
    "file_input_notices",
    "pulse_input_notices",
    "weights_input_notices",
}
#: The marts that record a build, and those to which an extra adds rows or from which it withholds amounts.
MAY_DIFFER = ("build_", "era_row_ledger", "nsp_state_correlations")


def method_files():
    paths = (*ROOT.glob("models/**/*.sql"), *ROOT.glob("macros/**/*.sql"))
    return [path for path in paths if "extras" not in path.relative_to(ROOT).parts and path.stem not in LISTS]


def test_each_line_in_which_a_method_reads_an_extra_is_listed_and_marked():
    found = Counter()
    for path in method_files():
        lines = path.read_text().splitlines()
        for number, line in enumerate(lines):
            if "with_extras" in line:
                found[path.stem] += 1
                assert "Extra:" in "".join(lines[max(number - 1, 0) : number + 2]), (path.name, line)
    assert found == SWITCHES


def test_no_other_method_file_names_a_model_or_macro_of_the_extras():
    macros = (re.findall(r"macro (\w+)\(", path.read_text()) for path in ROOT.glob("macros/extras/*.sql"))
    named = re.compile(rf"ref\('({'|'.join(extras())})'\)|\b({'|'.join(name for each in macros for name in each)})\(")
    readers = {path.stem for path in method_files() if named.search(path.read_text())}
    assert readers and readers <= SWITCHES.keys()


def marts(out):
    return {row["table_name"]: published(out, row["table_name"]) for row in published(out, "from duckdb_tables()")}


@pytest.fixture(scope="module")
def switched(demo, tmp_path_factory):
    """The demo, built again in the same folder with the extras off, after its user stored things there."""
    folder = tmp_path_factory.mktemp("switched")
    out = shutil.copytree(demo, folder / "out")
    (out / "private/review").mkdir(exist_ok=True)
    (out / "private/review/review.xlsx").write_text("my decisions")
    with duckdb.connect(out / "private/working.duckdb") as connection:
        connection.execute("create table marts.my_notes as select 1 as n")
    result = run("build", "--demo", "--out", out, "--unit-tests", "--vars", "{with_extras: false}")
    assert result.returncode == 0 and "  Need " not in result.stdout, result.stdout + result.stderr
    return out


def test_the_methods_alone_are_few_models(demo, switched):
    manifest = json.loads((switched / "private/dbt/manifest.json").read_text())
    models = {name for name, node in manifest["nodes"].items() if node["resource_type"] == "model"}
    assert len(models) <= 210 and not [name for name in models if manifest["nodes"][name]["fqn"][1] == "extras"]
    read, last = set(), {"model.housing_warehouse.era_county_total"}
    while last := {parent for name in last for parent in manifest["parent_map"][name]} & models - read:
        read |= last
    assert 40 < len(read) <= 72


def test_the_methods_marts_are_the_same_and_the_extras_are_not_published(demo, switched):
    on, off = marts(demo), marts(switched)
    assert off.keys() == on.keys() - extras()
    assert {path.stem for path in switched.glob("exports/*.parquet")} == off.keys()
    assert [name for name in off if off[name] != on[name] and not name.startswith(MAY_DIFFER)] == []
    for with_them, without in zip(on["era_row_ledger"], off["era_row_ledger"], strict=True):
        assert without["row_count"] == with_them["row_count"] and without["amount"] in (None, with_them["amount"])


def test_switching_back_loses_nothing(demo, switched, tmp_path):
    out = shutil.copytree(switched, tmp_path / "out")
    result = run("build", "--demo", "--out", out)
    assert result.returncode == 0, result.stderr
    before, after = marts(demo), marts(out)
    assert [name for name in before if after[name] != before[name] and not name.startswith("build_")] == []
    assert (out / "private/review/review.xlsx").read_text() == "my decisions"
    with duckdb.connect(out / "private/working.duckdb", read_only=True) as connection:
        assert connection.execute("from marts.my_notes").fetchall() == [(1,)]


def test_the_methods_alone_match_each_answer_key(data):
    def alone(*names):
        return bench(*(data / name for name in names), with_extras=False)

    answers = data / "answers"
    with alone("era_reference", "era_synthetic") as workbench:
        assert_matches_era_key(workbench.rows, answers / "era_synthetic")
    with alone("era_reference", "era_released", "nsp_hud") as workbench:
        verdicts = workbench.rows("era_grantee_verdicts")
        assert_matches_key(verdicts, answers / "era_released/era_grantee_verdicts.csv", VERDICT)
        assert_counties_match_hud(workbench.rows("nsp_county"), data)
    for form in ("real", "synthetic"):
        with alone("pulse", f"acs_{form}") as workbench:
            for mart, key in HSI_KEYS.items():
                assert_matches_key(workbench.rows(mart), answers / f"hsi_{form}/{mart}.csv", key)
