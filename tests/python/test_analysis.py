"""analysis.payments, as a DuckDB client with none of this project's code sees it."""

import re

import duckdb
import pytest
from era_world import COUNTY, geocode, payment, write_world
from support import ROOT, bench, published, read_csv, write_csv

from housing_warehouse.common.sql import records


@pytest.fixture
def client(demo):
    with duckdb.connect(demo / "private/working.duckdb", read_only=True) as connection:
        yield connection


def test_grouping_the_payments_gives_the_county_totals(client, demo):
    grouped = client.execute("""
        select county_geoid, sum(amount), count(distinct address_id) from analysis.payments
        where total_fate = 'aggregated' group by all order by all""").fetchall()
    totals = published(demo, "era_county_total")
    assert len(totals) > 300
    assert [row if row[2] >= 11 else (row[0], None, None) for row in grouped] == [
        (row["county_geoid"], row["sum_assistance_amount"], row["unique_assisted_addresses"]) for row in totals
    ]


def test_each_raw_row_stands_once_and_its_text_gives_its_address(client, demo):
    (counts,) = records(
        client,
        """with payments as materialized (from analysis.payments)
        select count(*) as rows, count(distinct (file_name, source_row)) as keys,
            count(*) filter (where starts_with(total_fate, 'duplicate') <> (kept_source_row is not null)) as unkept,
            (select max(n) from (select count(distinct (street, unit)) as n from payments group by address_id))
                as spellings
        from payments""",
    )
    rows = sum(len(read_csv(path)) for path in (demo / "private/synthetic_demo").glob("*_payments.csv"))
    assert counts == {"rows": rows, "keys": rows, "unkept": 0, "spellings": 1}


def test_the_manuals_query_shows_ten_dropped_payments(client):
    query = re.search(r"```sql\n([^`]*analysis\.payments[^`]*)```", (ROOT / "docs/changing.md").read_text())[1]
    rows = records(client, query)
    assert len(rows) == 10 and all(row["total_fate"] != "aggregated" for row in rows)


def test_each_view_opens_without_python(client):
    views = client.execute("select schema_name, view_name from duckdb_views() where not internal").fetchall()
    failed = []
    for schema, view in views:
        try:
            client.execute(f"describe from {schema}.{view}")
        except duckdb.CatalogException:
            failed.append(f"{schema}.{view}")
    assert len(views) > 40 and failed == []


def test_a_shifted_duplicate_reads_as_a_payment(tmp_path):
    shifted = {"address_line_3": "Columbus", "city_name": "OH", "state_code": "43215", "zip5": "", "zip4": "Tenant"}
    shifted |= {"payee_type": "100.00", "amount_of_payment": "44348.0", "date_of_payment": ""}
    rows = [payment("1 PeÃ±a St. #4", COUNTY), payment("1 Peña St. #4", COUNTY, "b.csv", **shifted)]
    write_world(tmp_path, rows, [geocode("ERA1_1", tract="10")])
    shift = {"vintage": "era1_closeout", "grantee_id": "ERA-0002", "shifted_from": "address_line_3"}
    write_csv(tmp_path / "mine.csv", [shift])
    with bench(tmp_path) as workbench:
        row = {name: str(value) for name, value in workbench.rows("payments")[1].items()}
    expected = {
        **{"street": "1 PEÑA ST #4", "unit": "4", "city": "Columbus", "zip5": "43215", "amount": "100.00"},
        **{"payment_date": "2021-06-01", "payee_type": "Tenant", "assistance_type": "rent", "program": "ERA1"},
        **{"county_name": "Franklin County", "county_source": "grantee", "tract_geoid": "None"},
        **{"total_fate": "duplicate_across_files", "kept_file_name": "ERA1_final_report.csv", "kept_source_row": "1"},
    }
    assert {name: row[name] for name in expected} == expected


def test_the_largest_tables_hold_their_words_as_enums(client):
    """One plain word in a CASE makes the column text, and a national build a tenth slower."""
    types = client.execute("""
        select data_type from duckdb_columns() where table_name in ('era_payments', 'era_checked_payments')
        and regexp_matches(column_name, '_status$|^removed_as$|^county_source$')""").fetchall()
    assert len(types) == 14 and all(name.startswith("ENUM") for (name,) in types)
