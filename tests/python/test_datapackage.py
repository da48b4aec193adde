"""The exports' codebook, and the docs' way to read them."""

import csv
import json
import re
import shutil

import duckdb
import frictionless
import pytest
from support import ROOT, by, published

from housing_warehouse.build.check import trial_load
from housing_warehouse.publish.exports import write_exports
from housing_warehouse.publish.marts import Column, read_marts
from housing_warehouse.publish.units import UNSTATED, unit_of_number


def package_of(exports):
    return json.loads((exports / "datapackage.json").read_text(encoding="utf-8"))


def errors_of(exports):
    report = frictionless.Package(package_of(exports), basepath=str(exports)).validate()
    return report.flatten(["type", "note"])


def test_frictionless_accepts_the_package_and_its_data(demo, tmp_path):
    exports = shutil.copytree(demo / "exports", tmp_path / "exports")
    assert errors_of(exports) == []


def test_the_package_describes_each_export(demo):
    package = package_of(demo / "exports")
    resources = by(package["resources"], "name")
    files = {each[form] for each in resources.values() for form in ("path", "parquet") if form in each}
    assert files == {path.name for path in (demo / "exports").iterdir() if path.suffix in (".csv", ".parquet")}
    assert package["labels"][0].startswith("SYNTHETIC") and "SYNTHETIC" in package["title"]
    assert {each["sha256"] for each in package["sources"]} == {
        row["content_hash"] for row in published(demo, "build_inputs")
    }
    keys = {name: each["schema"].get("primaryKey") for name, each in resources.items()}
    assert keys["county_month_aggregated"] == ["county_geoid_coalesced", "month_of_payment"]
    assert {name for name, key in keys.items() if not key} <= {"build_notices", "build_seed_rows", "era_reconciliation"}
    joins = {name: each["schema"].get("foreignKeys", []) for name, each in resources.items()}
    assert [key["reference"]["resource"] for key in joins["county_month_profile"]] == [
        "dim_county",
        "dim_state",
        "dim_month",
    ]
    fields = [field for each in resources.values() for field in each["schema"]["fields"]]
    assert all(field["description"] for field in fields)
    # These hold another measure in each row.
    mixed = {"estimate", "outcome", "hud_value", "refit_value", "used_value"}
    assert {field["name"] for field in fields if field["unit"] == UNSTATED} <= mixed


@pytest.mark.parametrize(
    ("name", "type", "description", "unit"),
    [
        ("era_amount", "DECIMAL(18,2)", "", "US dollars"),
        ("era_per_renter_at_risk", "DECIMAL(18,2)", "", "US dollars per renter household"),
        ("paid_share", "DECIMAL(18,2)", "", "share, from 0 to 1"),
        ("renter_pct_at_risk_moe", "DOUBLE", "", "percentage points"),
        ("very_low_income_renters_moe", "DOUBLE", "", "households"),
        ("filings_per_100_renters", "DOUBLE", "", "per 100 renter households"),
        ("filings_counties", "BIGINT", "", "counties"),
        ("separated", "BIGINT", "", UNSTATED),
        ("lot_rate", "DOUBLE", "Its size. Unit: acres.", "acres"),
    ],
)
def test_units(name, type, description, unit):
    assert unit_of_number(Column(name, type, description)) == unit


@pytest.fixture
def own_exports(demo, tmp_path):
    """A user's mart, with no key or description, odd types and text that looks like something else."""
    with duckdb.connect() as connection:
        connection.execute("create schema marts")
        inputs = shutil.copy(demo / "exports/build_inputs.parquet", tmp_path / "inputs.parquet")
        connection.execute("create table marts.build_inputs as from read_parquet(?)", [str(inputs)])
        connection.execute(
            """create table marts."My Mart" as
            select unnest(['=1+1', '+1', '-1', '@a', 'a=b', 'NA', ' a;"b"' || chr(10)]) as s, -5 as n, [1, 2] as list,
                timestamp '2024-01-02 03:04:05.6' as seen, 'inf'::double as far, 1.234 as exact"""
        )
        (tmp_path / "exports").mkdir()
        write_exports(connection, read_marts(connection, ["My Mart"]), tmp_path / "exports", "memory")
    return tmp_path / "exports"


def test_formulas_stay_text_in_csv(own_exports):
    with (own_exports / "My Mart.csv").open() as file:
        rows = {(row["s"], row["n"]) for row in csv.DictReader(file)}
    assert rows >= {(text, "-5") for text in ("'+1", "'-1", "'=1+1", "'@a", "a=b")}


def test_a_users_mart_is_described_and_wrong_data_is_caught(own_exports):
    assert errors_of(own_exports) == []
    path = own_exports / "My Mart.csv"
    path.write_text(path.read_text().replace("-5", "five", 1))
    assert [kind for kind, _ in errors_of(own_exports)] == ["type-error"]


def test_the_package_is_not_taken_for_input(demo, tmp_path):
    for name in ("datapackage.json", "region_counties.csv", "region_counties.parquet"):
        shutil.copy(demo / "exports" / name, tmp_path)
    with trial_load([tmp_path]) as (intake, _):
        assert not intake.landed and not intake.errors


def test_the_docs_pandas_lines_read_a_ready_panel(demo, tmp_path, monkeypatch):
    (lines,) = re.findall(r"```python\n(.*?)```", (ROOT / "docs/outputs.md").read_text(), re.S)
    (tmp_path / "warehouse").symlink_to(demo)
    monkeypatch.chdir(tmp_path)
    exec(lines, names := {})
    panel = names["panel"]
    assert panel["county_geoid"].min() == "01001" and panel["month_start"].dtype.kind == "M"
    assert len(panel) == panel["county_geoid"].nunique() * panel["month_start"].nunique()
    for column, total in (
        ("era_amount", "select sum(sum_assistance_amount) as total from marts.era_county_month"),
        ("filings", "select sum(filings) as total from marts.county_eviction_filings"),
    ):
        expected = float(published(demo, total)[0]["total"])
        assert panel[column].dtype == float and panel[column].sum() == pytest.approx(expected, abs=0.01)
