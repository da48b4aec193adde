"""Other weights beside the published index."""

import shutil
import statistics

import pytest
from support import ROOT, bench, by, write_csv

from housing_warehouse.common.sql import records

#: A scenario's name is the user's text.
STEEP, FLAT = "it's {{ steep }}", "flat"
ALPHAS = {STEEP: [("renter", 6, 20), ("renter", 8, 3), ("owner", 7, 1)], FLAT: [("renter", 6, 1)]}
GAMMAS = {STEEP: [("renter", "confidence", "slight confidence", 60), ("owner", "foreclosure", "very likely", 100)]}
FIELDS = {"alphas": ("tenure", "category", "alpha_pct"), "gammas": ("tenure", "question", "answer", "gamma_pct")}
#: The user's own weight for the published index, which each scenario starts from.
OWN = {"tenure": "owner", "category": 1, "alpha_pct": 2}


def write_weights(folder, scenario=None):
    write_csv(folder / "own.csv", [OWN])
    for name, scenarios in (("alphas", ALPHAS), ("gammas", GAMMAS)):
        rows = [
            _row(name, each, weight, scenario is None)
            for each, weights in scenarios.items()
            for weight in weights
            if scenario in (None, each)
        ]
        if rows:
            write_csv(folder / f"{name}.csv", rows)
    return folder


def _row(name, scenario, weight, is_named):
    return ({"scenario": scenario} if is_named else {}) | dict(zip(FIELDS[name], weight, strict=True))


def ranks(values):
    return [sum(other < value for other in values) + values.count(value) / 2 for value in values]


@pytest.fixture
def survey(demo, tmp_path):
    folder = tmp_path / "survey"
    folder.mkdir()
    for path in (demo / "private/synthetic_demo").iterdir():
        if any(word in path.name.lower() for word in ("acs", "pulse")) and "repwgt" not in path.name:
            shutil.copy(path, folder)
    return folder


def test_a_scenario_equals_a_whole_build_with_its_weights_and_leaves_the_index_alone(survey, tmp_path):
    with bench(survey, write_weights(tmp_path / "all")) as workbench:
        scenarios, index = workbench.rows("hsi_scenario_county"), workbench.rows("hsi_county")
        assert [row["setting"] for row in workbench.rows("build_settings") if row["kind"] == "weight"] == [
            "hsi_alpha_weights: owner, 1"
        ]
        query = workbench.render((ROOT / "analyses/scenario_sensitivity.sql").read_text())
        summary = by(records(workbench.connection, query), "scenario", "first_week")
    with bench(survey, write_weights(tmp_path / "none", "neither")) as workbench:
        assert workbench.rows("hsi_county") == index and workbench.rows("hsi_scenario_county") == []

    for number, name in enumerate(ALPHAS):
        with bench(survey, write_weights(tmp_path / str(number), name)) as workbench:
            whole = workbench.rows("hsi_county")
        ours = [row for row in scenarios if row["scenario"] == name]
        assert len(ours) > 500 and [row["hsi"] for row in ours] != [row["hsi"] for row in index]
        for column in ("county_geoid", "first_week", "hsi", "hsi_bin", "pct_at_risk", "baseline_pct_at_risk"):
            assert [row[column] for row in ours] == pytest.approx([row[column] for row in whole], abs=1e-6), column

        week = max(row["first_week"] for row in index)
        pairs = [(a, b) for a, b in zip(whole, index, strict=True) if a["first_week"] == week and a["hsi"] is not None]
        spearman = statistics.correlation(ranks([a["hsi"] for a, _ in pairs]), ranks([b["hsi"] for _, b in pairs]))
        assert summary[name, week]["their_geoids"] == [
            a["county_geoid"] for a, b in pairs if a["hsi_bin"] != b["hsi_bin"]
        ]
        assert summary[name, week]["rank_correlation"] == pytest.approx(spearman, abs=1e-6)


ALPHA = {"scenario": "a", "tenure": "renter", "category": 6, "alpha_pct": 5}


@pytest.mark.parametrize(
    ("rows", "variables", "condition"),
    [
        ([ALPHA, ALPHA | {"scenario": "b", "alpha_pct": 6}], {}, None),
        ([ALPHA, ALPHA | {"alpha_pct": 6}], {}, "own_weights.given_once"),
        ([ALPHA, ALPHA | {"scenario": " "}], {}, "own_weights.scenario_named"),
        ([ALPHA | {"alpha_pct": 101}], {}, "own_weights.in_range"),
        ([{"scenario": "a", "term": "intercept", "coefficient": -2}], {}, "own_weights.scenario_of_index"),
        ([ALPHA], {"with_extras": False}, "any.is_read"),
    ],
)
def test_a_file_of_scenarios_is_checked(tmp_path, rows, variables, condition):
    write_csv(tmp_path / "mine.csv", rows)
    with bench(tmp_path, **variables) as workbench:
        assert {row["condition"] for row in workbench.rows("weights_input_notices")} == {condition} - {None}
        assert by(workbench.rows("stg_weights__alphas"), "tenure", "category")["renter", 6]["alpha_pct"] == 4
