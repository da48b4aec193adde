"""Vars and their ranges, own weights, and what a warehouse says of them."""

import json
import os
import subprocess
import tomllib

import pytest
from support import ROOT, bench, by, copy_project, edit, messages, published, run

from housing_warehouse.build import release
from housing_warehouse.common.errors import InputError
from housing_warehouse.common.project_files import default_vars, read_yaml, version
from housing_warehouse.common.var_ranges import checked_vars, parse_vars
from housing_warehouse.publish.marts import labels

ALPHAS, GAMMAS, TERMS = "tenure,category,alpha_pct\n", "tenure,question,answer,gamma_pct\n", "term,coefficient\n"


@pytest.fixture
def released(tmp_path_factory, monkeypatch):
    """The project as it is stands for the release, so that editing it fails no test."""
    path = tmp_path_factory.mktemp("release") / "release.json"
    path.write_text(json.dumps(release.fingerprint(ROOT, default_vars())))
    monkeypatch.setattr(release, "RELEASE_FILE", path)


def labels_of(workbench):
    workbench.connection.execute("create schema marts")
    for mart in ("build_settings", "build_inputs"):
        workbench.connection.execute(f"create table marts.{mart} as from {workbench.ref(mart)}")
    return dict(label.split(": ", 1) for label in labels(workbench.connection))


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ("era_min_ok_share: 79", "at most 1"),
        ("era_min_ok_share: -0.1", "at least 0"),
        ("era_min_ok_share: .nan", "a number"),
        ("era_min_ok_share: null", "a number"),
        ("era_min_ok_share: true", "a number"),
        ("era_min_addresses: 0", "at least 1"),
        ("era_min_addresses: 10.5", "a whole number"),
        ("era_amount_limit: 0", "above 0"),
        ("era_amount_limit: lots", "a number"),
        ("era_scope: mine", "one of all, own"),
        ("era_scope: [all]", "one of all, own"),
        ("era_city_check_by_county: 1", "true or false"),
        ("era_last_payment_date: 2019-12-31", "from 2020-01-01"),
        ("nsp_reference_month: 13", "at most 12"),
        ("nsp_last_loan_year: 2003", "nsp_last_loan_year"),
    ],
)
def test_an_impossible_var_is_refused(given, words):
    with pytest.raises(InputError, match=words):
        parse_vars(given)


def test_the_ends_of_a_range_are_allowed():
    given = {"era_min_ok_share": 1, "era_min_addresses": 1, "nsp_rate_floor": None, "era_amount_limit": 0.01}
    assert parse_vars(json.dumps(given)) == given


def test_each_var_has_a_range_and_an_edited_default_is_judged_too(tmp_path):
    assert read_yaml(ROOT / "var_ranges.yml").keys() == default_vars().keys()
    copy_project(tmp_path)
    (tmp_path / "models/mine.sql").write_text("select {{ var('mine', 1) }} as n")
    assert checked_vars({"mine": "America/New_York"}, tmp_path) == {"mine": "America/New_York"}
    edit(tmp_path / "dbt_project.yml", "era_min_addresses: ", "era_min_addresses: -")
    with pytest.raises(InputError, match=r"dbt_project\.yml: era_min_addresses"):
        checked_vars({}, tmp_path)


def test_the_version_is_one_number():
    assert run("--version").stdout.split() == ["housing-warehouse", version()]
    assert tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["version"] == version()


def test_make_refuses_a_python_that_dbt_cannot_use_in_one_line(tmp_path):
    (python := tmp_path / "python3.14").write_text("#!/bin/sh\necho\n")
    python.chmod(0o700)
    for name in ("requirements.txt", "pyproject.toml"):
        (tmp_path / name).touch()
    arguments = ["make", "-f", ROOT / "Makefile", "build", f"PYTHON={python}"]
    result = subprocess.run(arguments, cwd=tmp_path, env={"PATH": os.environ["PATH"]}, capture_output=True, text=True)
    assert result.returncode and result.stdout == "" and result.stderr.count("\n") == 1
    assert "3.11 to 3.13" in result.stderr


def test_own_weights_replace_their_rows_and_are_named(tmp_path, released):
    (tmp_path / "a.csv").write_text(ALPHAS + " Renter ,6.0,8%\nowner,1,0.2\nrenter,6,8\n")
    (tmp_path / "g.csv").write_text(GAMMAS + "renter,Eviction,very  likely,0.8%\n")
    (tmp_path / "c.csv").write_text(TERMS + "intercept,-2\n")
    with bench(tmp_path) as workbench:
        assert workbench.rows("weights_input_notices") == []
        for model, seed, column, own in (
            ("alphas", "hsi_alpha_weights", "alpha_pct", 8),
            ("gammas", "hsi_gamma_weights", "gamma_pct", 0.8),
            ("coefficients", "nsp_coefficients", "coefficient", -2),
        ):
            used, seeded = workbench.rows(f"stg_weights__{model}"), workbench.rows(seed)
            others = [{name: row[name] for name in used[0]} for row in seeded]
            assert len(used) == len(seeded) and [row[column] for row in used if row not in others] == [own]
        changed = {row["setting"]: row["value"] for row in workbench.rows("build_settings") if not row["is_default"]}
        assert changed.keys() == {
            *("hsi_alpha_weights", "hsi_gamma_weights", "nsp_coefficients", "hsi_alpha_weights: renter, 6"),
            *("hsi_gamma_weights: renter, eviction, very likely", "nsp_coefficients: intercept"),
        }
        assert "renter, 6 = 8 (in the seed: 4)" in labels_of(workbench)["CHANGED METHOD"]


@pytest.mark.condition("own_weights.known_keys")
@pytest.mark.condition("own_weights.in_range")
@pytest.mark.condition("own_weights.unit")
@pytest.mark.parametrize(
    ("text", "severity", "words"),
    [
        (ALPHAS + "owner,8,1\n", "error", "data row 1: hsi_alpha_weights has no such weight"),
        (ALPHAS + ",6,1\n", "error", "no such weight"),
        (GAMMAS + "renter,eviction,very likly,70\n", "error", 'nearest is "renter, eviction, very likely"'),
        (GAMMAS + "owner,eviction,very likely,70\n", "error", "no such weight"),
        (ALPHAS + "renter,6,\n", "error", "not a number"),
        (ALPHAS + "renter,5,3\nrenter,6,100.1\n", "error", "data row 2: alpha_pct must be from 0 to 100"),
        (ALPHAS + "renter,6,-1\n", "error", "from 0 to 100"),
        (ALPHAS + "renter,6,8\nRENTER,6,9\n", "error", "more than once"),
        (ALPHAS + "renter,6,0.08\nrenter,7,0.25\nrenter,8,0\n", "error", "looks like fractions"),
        (TERMS + "price_change,13%\n", "error", "not a number"),
        (TERMS + "r_squared,75\n", "error", "from 0 to 1"),
        (TERMS + "unemployment_rate,39.2\n", "warning", "percentage points"),
    ],
)
def test_a_wrong_weight_is_reported_by_file(tmp_path, text, severity, words):
    (tmp_path / "mine.csv").write_text(text)
    with bench(tmp_path) as workbench:
        said = messages(workbench, "weights_input_notices", severity)
    assert said.startswith("mine.csv: ") and words in said


@pytest.mark.parametrize(
    ("variables", "titles"),
    [
        ({}, set()),
        ({"era_min_addresses": 11.0}, set()),
        ({"era_min_addresses": 12}, {"CHANGED METHOD"}),
        ({"era_min_addresses": 10}, {"CHANGED METHOD", "WEAK SUPPRESSION"}),
        ({"nsp_rate_floor": None}, {"CHANGED METHOD"}),
        ({"era_scope": "own"}, {"CHANGED METHOD", "OWN PAYMENTS ONLY"}),
    ],
)
def test_labels_follow_the_vars(tmp_path, released, variables, titles):
    with bench(tmp_path, **variables) as workbench:
        found = labels_of(workbench)
        assert found.keys() == titles
        assert [row["message"] for row in workbench.rows("settings_notices")] == [
            found[title] for title in titles & {"WEAK SUPPRESSION"}
        ]


def test_edited_seeds_and_sql_differ_from_the_release_and_line_endings_do_not(tmp_path, released):
    copy_project(tmp_path)

    def changed():
        rows = release.settings(tmp_path, default_vars(tmp_path))
        return {row.setting: row.note for row in rows if row.value != row.default_value}

    for path in (tmp_path / "seeds/nsp/nsp_coefficients.csv", tmp_path / "macros/parsers.sql"):
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    assert changed() == {}
    edit(tmp_path / "seeds/nsp/nsp_coefficients.csv", "intercept,", "intercept,1")
    edit(tmp_path / "macros/parsers.sql", "case", "CASE")
    edit(tmp_path / "dbt_project.yml", "hsi_min_respondents: ", "hsi_min_respondents: 1")
    (tmp_path / "models/mine.sql").write_text("select 1")
    assert changed() == {
        "nsp_coefficients": None,
        "hsi_min_respondents": None,
        "sql": "edited parsers.sql; added mine.sql",
    }


def test_the_demo_records_each_var_and_seed_and_its_summary_fits_a_screen(demo):
    settings = by(published(demo, "build_settings"), "setting")
    assert settings.keys() == {"version", "sql", *default_vars(), *(path.stem for path in ROOT.glob("seeds/**/*.csv"))}
    assert (settings["version"]["value"], settings["era_amount_limit"]["value"]) == (version(), "null")
    lines = demo.with_name("summary.txt").read_text().splitlines()
    assert len([line for line in lines if not line.startswith(("Reading files: ", "Building: "))]) <= 24


def test_each_selector_holds_its_method_with_its_input_checks_and_no_other(demo):
    nodes = json.loads((demo / "private/dbt/manifest.json").read_text())["nodes"]
    selected = {}
    for selector in read_yaml(ROOT / "selectors.yml")["selectors"]:
        chosen = {key for key, node in nodes.items() if selector["definition"]["value"] in node["tags"]}
        while (
            more := {up for key in chosen for up in nodes[key]["depends_on"].get("nodes", ()) if up in nodes} - chosen
        ):
            chosen |= more
        selected[selector["name"]] = {nodes[key]["name"] for key in chosen}
    checks = {path.stem for path in ROOT.glob("models/**/*_input_notices.sql")}
    assert selected.keys() == {"era", "hsi", "nsp", "need"} and checks <= set.union(*selected.values())
    for method in selected:
        marts = {
            path.stem
            for path in ROOT.glob(
                "models/extras/need/marts/*.sql" if method == "need" else f"models/marts/{method}/*.sql"
            )
        }
        assert marts and [name for name in selected if selected[name] & marts] == [method] and marts <= selected[method]
