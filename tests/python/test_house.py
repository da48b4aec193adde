"""The project's layout and its manual, as dbt parses them."""

import json
import re
from pathlib import Path

import pytest
from support import ROOT, read_csv

from housing_warehouse.load.inputs import KINDS

LAYERS = [
    *("staging", "reference", "prepare", "dedupe", "impute", "checks"),
    *("aggregate", "estimates", "notices", "marts", "analysis"),
]


@pytest.fixture(scope="module")
def manifest(demo):
    return json.loads((demo / "private/dbt/manifest.json").read_text())


def ours(manifest, section, *types):
    nodes = manifest[section].values()
    return [node for node in nodes if node["package_name"] == "housing_warehouse" and node["resource_type"] in types]


def against_the_flow(models):
    """An extra has the same folders inside its own."""
    layer = {
        model["unique_id"]: LAYERS.index(model["fqn"][3 if model["fqn"][1] == "extras" else 1]) for model in models
    }
    return [
        (model["name"], parent)
        for model in models
        for parent in model["depends_on"]["nodes"]
        if layer.get(parent, 0) > layer[model["unique_id"]]
    ]


def test_folders_flow_one_way(manifest):
    models = ours(manifest, "nodes", "model")
    assert against_the_flow(models) == []
    mart = "model.housing_warehouse.era_county_total"
    stray = {"unique_id": "x", "name": "x", "fqn": ["", "checks"], "depends_on": {"nodes": [mart]}}
    assert against_the_flow([*models, stray]) == [("x", mart)]


def test_each_model_seed_source_and_macro_is_described(manifest):
    macros = ours(manifest, "macros", "macro")
    nodes = [*ours(manifest, "nodes", "model", "seed"), *ours(manifest, "sources", "source"), *macros]
    assert len(nodes) > 200 and [node["name"] for node in nodes if not node["description"].strip()] == []
    assert "doc.housing_warehouse.__overview__" in manifest["docs"]


def test_each_column_of_a_source_or_a_mart_is_described(manifest):
    described = {
        node["name"]: {name for name, column in node["columns"].items() if column["description"].strip()}
        for node in ours(manifest, "sources", "source")
    }
    lacking = {kind.name: set(kind.columns) - described[kind.name] for kind in KINDS if kind.name in described}
    assert {name: columns for name, columns in lacking.items() if columns} == {}
    assert {kind.name for kind in KINDS if not kind.refusal and not kind.hint} <= described.keys()
    for model in ours(manifest, "nodes", "model"):
        assert all(column["description"].strip() for column in model["columns"].values()), model["name"]


def test_no_header_comment_stands_beside_a_description(manifest):
    for model in ours(manifest, "nodes", "model"):
        assert not re.search(r"^--.*\bOne row per\b", model["raw_code"], re.M), model["name"]


def test_each_notice_is_published_and_each_error_stops_the_build(manifest):
    notices = {model["unique_id"] for model in ours(manifest, "nodes", "model") if model["name"].endswith("_notices")}
    published = "model.housing_warehouse.build_notices"
    assert notices - {published} <= set(manifest["parent_map"][published])
    tests = [test for test in ours(manifest, "nodes", "test") if test["name"].startswith("has_no_errors")]
    guarded = {parent for test in tests for parent in test["depends_on"]["nodes"]}
    refusals = [
        row["condition"]
        for row in read_csv(ROOT / "seeds/conditions/conditions.csv")
        if row["severity"] == "error" or row["refused_below_share"] or row["refused_if"]
    ]
    refusing = {
        name for name in notices if any(f"'{each}'" in manifest["nodes"][name]["raw_code"] for each in refusals)
    }
    assert len(refusing) > 10 and refusing <= guarded


def test_what_the_first_release_told_people_to_use_is_still_there(manifest):
    schemas = {node["name"]: node["schema"] for node in ours(manifest, "nodes", "model", "seed")}
    names = (Path(__file__).parent / "released_names.txt").read_text().split()
    assert [name for name in names if name.split(".")[-1] not in schemas] == []
    assert all(schemas[name.split(".")[1]] == name.split(".")[0] for name in names if "." in name)
