"""Invariants, on seeded random input."""

import tempfile
from collections import Counter
from datetime import date
from decimal import Decimal
from pathlib import Path

import duckdb
import pytest
from era_world import CITY, COUNTY, STATE, payment, write_world
from harness import Workbench
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from support import bench, write_csv


@pytest.fixture(scope="module")
def parse():
    workbench = Workbench(duckdb.connect())

    def parsed(macro, texts):
        query = workbench.render(f"select {{{{ {macro} }}}} from (select unnest(?::varchar[]) as cell)")
        return [row[0] for row in workbench.connection.execute(query, [texts]).fetchall()]

    return parsed


@given(st.integers(-(10**13), 10**13))
def test_amounts_round_trip(parse, cents):
    amount = Decimal(cents) / 100
    size = f"{abs(amount):,.2f}"
    styled = [f"({size})", f"(${size})", f"-${size}", f"$ ({size})", f"{size}-"] if cents < 0 else [f" $ {size} "]
    assert set(parse("parse_money('cell')", [f"{amount:.2f}", f"{amount:,.2f}", *styled])) == {amount}


@given(st.dates(date(1970, 1, 1), date(2068, 12, 31)))
def test_dates_round_trip(parse, day):
    serial, us = (day - date(1899, 12, 30)).days, f"{day.month}/{day.day}/{day.year}"
    texts = [f"{day}", f" {day}T10:30:00Z", us, f"{us} 0:00:00", f"{us} 1:05 PM", f"{day:%m/%d/%y}", f"{day:%B %d, %Y}"]
    assert set(parse("parse_date('cell')", [*texts, f"{day.day}-{day:%b-%y}", f"{serial}", f"{serial}.5"])) == {day}


@given(st.integers(501, 99999), st.integers(0, 9999))
def test_zips_round_trip(parse, zip5, plus4):
    texts = [f"{zip5:05}", f"{zip5}", f"{zip5}.0", f"{zip5:05}-{plus4:04}", f"{zip5}{plus4:04}"]
    assert set(parse("parse_zip5('cell')", texts)) == {f"{zip5:05}"}


@pytest.mark.parametrize(
    ("macro", "texts"),
    [
        ("parse_money('cell')", ["12,5", "1.200,50", "1,20,000", "inf", "1e99", "$", "(5", "5 5", "1_000", "0x1F"]),
        ("parse_date('cell')", ["31/12/2021", "2021-02-30", "2021", "6/1", "infinity", "1/2/3"]),
        ("parse_code('cell', 5)", ["123456", "12.5", "-1", "1 2", ""]),
    ],
)
def test_doubtful_text_is_not_guessed_at(parse, macro, texts):
    assert parse(macro, texts) == [None] * len(texts)


@settings(max_examples=25)
@given(
    st.lists(
        st.text(st.characters(exclude_categories=["Cs", "Cc"]) | st.sampled_from('",;\t\n|'), max_size=8),
        min_size=1,
        max_size=5,
    ),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]),
    st.sampled_from(",\t|"),
    st.sampled_from(["\n", "\r\n"]),
)
def test_any_text_survives_loading(values, encoding, delimiter, ending):
    rows = [{"county_geoid": "01001", "delinquency_rate": f"<{value}>"} for value in values]
    with tempfile.TemporaryDirectory() as folder:
        write_csv(Path(folder) / "b.csv", rows, encoding, delimiter=delimiter, lineterminator=ending)
        with bench(Path(folder)) as workbench:
            loaded = workbench.connection.execute("select delinquency_rate from raw.nsp_benchmark order by source_row")
            assert [row[0] for row in loaded.fetchall()] == [row["delinquency_rate"] for row in rows]


# Few choices for each field, so that rows often collide.
payments = st.lists(
    st.builds(
        payment,
        street=st.sampled_from(["1 Elm St", "1 Elm St", "2 Oak St", "", "Total"]),
        grantee=st.sampled_from([STATE, COUNTY, CITY, "Town of Elm", "Nobody"]),
        file=st.sampled_from(["a.csv", "b.csv"]),
        amount_of_payment=st.sampled_from(["100.00", "100.00", "-5.25", ""]),
    ),
    min_size=25,
    max_size=60,
)
few = settings(max_examples=4, phases=[Phase.generate])


def rows_after(rows, model):
    with tempfile.TemporaryDirectory() as folder:
        write_world(Path(folder), rows)
        with bench(Path(folder)) as workbench:
            return workbench.rows(model)


def kept(rows):
    removed = {row["payment_id"] % 10**10 for row in rows_after(rows, "era_removed_rows")}
    return [row for number, row in enumerate(rows, 1) if number not in removed]


@few
@given(payments)
def test_dedupe_is_idempotent(rows):
    once = kept(rows)
    assert not once or kept(once) == once


@few
@given(payments, st.sampled_from(["a.csv", "b.csv"]))
def test_resubmitting_a_file_changes_no_total(rows, file):
    again = [{**row, "file": f"{file} (1)"} for row in rows if row["file"] == file]
    assert kept(rows + again) == kept(rows)


@few
@given(payments)
def test_the_ledger_balances(rows):
    counts, dollars = Counter(), Counter()
    for row in rows_after(rows, "era_fate_totals"):
        counts[row["aggregation"]] += row["row_count"]
        dollars[row["aggregation"]] += row["amount"]
    total = sum(Decimal(row["amount_of_payment"] or 0) for row in rows)
    assert list(counts.values()) == [len(rows)] * 2 and list(dollars.values()) == [total] * 2
