"""What a build publishes, and what it keeps private."""

import re
import subprocess
import sys

import duckdb
import pytest
from support import bench, by, published, read_csv, write_csv

from housing_warehouse.demo import DEMO_PAYMENT_ROWS
from housing_warehouse.demo.base import prepare
from housing_warehouse.demo.era import write_era
from housing_warehouse.demo.era.planted import differences
from housing_warehouse.publish import swap


def test_the_demo_finds_what_was_planted_and_is_repeatable(demo, tmp_path):
    with duckdb.connect(config={"threads": 1}) as generator:
        prepare(generator)
        write_era(generator, tmp_path, DEMO_PAYMENT_ROWS)
        wrong = differences(generator, demo / "housing.duckdb")
    assert wrong.keys() >= {"removed rows", "failing grantees", "county totals"} and not any(wrong.values()), wrong
    written = [*tmp_path.glob("*payments*"), *tmp_path.glob("*geocodes*")]
    assert len(written) == 8
    for path in written:
        assert path.read_bytes() == (demo / "private/synthetic_demo" / path.name).read_bytes(), path.name


def test_the_demo_fills_each_method_and_says_that_it_is_synthetic(demo):
    for mart in ("era_county_month", "hsi_county", "nsp_county", "nsp_tract", "nsp_county_place", "nsp_block_group"):
        assert published(demo, f"from marts.{mart} limit 1"), mart
    assert all(row["is_synthetic"] for row in published(demo, "build_inputs"))
    assert all(row["comment"].startswith("SYNTHETIC") for row in published(demo, "from duckdb_tables()"))
    assert (demo / "exports/SYNTHETIC.txt").exists() and "SYNTHETIC" in demo.with_name("summary.txt").read_text()


def test_the_published_file_holds_documented_mart_tables_only(demo):
    relations = published(demo, "select distinct table_schema, table_type from information_schema.tables")
    assert relations == [{"table_schema": "marts", "table_type": "BASE TABLE"}]
    assert published(demo, "from duckdb_columns() where not internal and coalesce(comment, '') = ''") == []
    for row in published(demo, "select table_name from duckdb_tables()"):
        assert {path.suffix for path in demo.glob(f"exports/{row['table_name']}.*")} == {".csv", ".parquet"}


def test_private_is_owner_only_and_the_rest_is_not(demo):
    assert {path.name for path in demo.iterdir()} == {"housing.duckdb", "exports", "report.html", "private"}
    assert not [path for path in (demo / "private", *(demo / "private").rglob("*")) if path.stat().st_mode & 0o077]
    assert (demo / "housing.duckdb").stat().st_mode & 0o044 == demo.stat().st_mode & 0o044


def test_no_input_address_is_outside_private(demo):
    streets = {
        match[0].upper()
        for path in (demo / "private/synthetic_demo").glob("*payments*")
        for row in read_csv(path)
        if (match := re.match(r"\d+ [A-Za-z]{5,}", row["Address Line 1"]))
    }
    tables = [row["table_name"] for row in published(demo, "from duckdb_tables()")]
    texts = [str(published(demo, table)) for table in tables]
    texts += [
        str(duckdb.execute("from read_parquet(?)", [re.sub(r"([\[*?])", r"[\1]", str(path))]).fetchall())
        for path in demo.glob("exports/*.parquet")
    ]
    files = [
        demo / "report.html",
        demo.with_name("summary.txt"),
        demo / "private/dbt/dbt.log",
        *demo.glob("exports/*.csv"),
    ]
    texts += [path.read_text() for path in files]
    assert len(streets) > 10_000
    assert not streets & {found for text in texts for found in re.findall(r"\d+ [A-Z]{5,}", text.upper())}


def test_the_released_layout_writes_minus_99999(demo):
    rows = by(read_csv(demo / "exports/county_total_aggregated.csv"), "county_geoid_coalesced")
    marts = published(demo, "era_county_total")
    assert {row["is_suppressed"] for row in marts} == {True, False}
    for row in marts:
        figures = (row["sum_assistance_amount"], row["unique_assisted_addresses"])
        expected = ["-99999"] * 2 if row["is_suppressed"] else list(map(str, figures))
        assert list(rows[row["county_geoid"]].values())[1:] == expected


def test_duckdb_1_4_opens_the_file_from_another_folder(demo, tmp_path):
    install = [sys.executable, "-m", "pip", "install", "--quiet", "--target", tmp_path, "duckdb==1.4.*"]
    subprocess.run(install, check=True, capture_output=True)
    script = (
        "import duckdb, sys; c = duckdb.connect(sys.argv[1], read_only=True);"
        "[c.sql(f'from marts.{t}').fetchall() for t, in c.sql('select table_name from duckdb_tables()').fetchall()];"
        "print(duckdb.__version__[:3], c.sql('select count(*) from marts.hsi_county').fetchall()[0][0])"
    )
    said = subprocess.run(
        [sys.executable, "-c", script, demo / "housing.duckdb"], cwd=tmp_path, capture_output=True, text=True
    )
    assert said.stdout.split() == ["1.4", str(len(published(demo, "hsi_county")))], said.stderr


@pytest.mark.parametrize("can_exchange", [True, False])
def test_old_exports_are_replaced_whole(tmp_path, monkeypatch, can_exchange):
    if not can_exchange:
        monkeypatch.setattr(swap, "_exchange", lambda *_: False)
    for name in ("new/a", "old/a", "old/gone"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(name)
    swap.move_into_place([(tmp_path / "new", tmp_path / "old")])
    assert {path.name: path.read_text() for path in (tmp_path / "old").iterdir()} == {"a": "new/a"}


def test_complementary_suppression_leaves_no_lone_cell(demo, tmp_path):
    """The authors' release is stood in for by the demo's own exports, so the reconciliation is tried too."""
    for name in ("county_month_aggregated.csv", "county_total_aggregated.csv"):
        rows = read_csv(demo / "exports" / name)
        # The authors write amounts without trailing zeros. With them, the loader knows the file for its own.
        released = [{**row, "sum_assistance_amount": f"{float(row['sum_assistance_amount']):.12g}"} for row in rows]
        write_csv(tmp_path / name.replace(".csv", "_2025-04-14.csv"), released)
    risks = published(demo, "era_disclosure_risks")
    assert {"era_county_month", "era_row_ledger"} <= {row["mart_name"] for row in risks}
    with bench(demo / "private/synthetic_demo", tmp_path, era_complementary_suppression=True) as workbench:
        lone = workbench.render(
            """select county_geoid from {{ ref('era_county_month') }} as months
            join {{ ref('era_county_total') }} as totals using (county_geoid)
            where not totals.is_suppressed group by all having sum(months.is_suppressed::int) = 1"""
        )
        assert workbench.connection.execute(lone).fetchall() == []
        ledger = workbench.rows("era_row_ledger")
        assert all(row["amount"] in (None, 0) for row in ledger if row["row_count"] < 11)
        assert any(row["amount"] for row in ledger)
        assert all(row["is_protected"] for row in workbench.rows("era_disclosure_risks"))
        assert {row["comparison"] for row in workbench.rows("era_reconciliation")} == {"equal", "suppressed"}
