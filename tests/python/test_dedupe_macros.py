"""The three deduplication macros, on a table that is not the project's."""

import re

import duckdb
from harness import Workbench
from hypothesis import given, settings
from hypothesis import strategies as st
from support import ROOT

CALLS = {
    "across_grantees": "'agency', 'claim.agency = 0 and rival.agency = 1', 'is_inside'",
    "across_files": "'agency', 'file'",
    "within_file": "'agency', 'file', 'n', 'street is not null'",
}
ROW = st.tuples(st.sampled_from(["a", None]), st.sampled_from([1, None]), st.integers(0, 2), st.integers(1, 2))


def by_hand(rows, inside):
    """Agency 0 is a state, 1 a city in it, and 2 lies elsewhere."""
    removed = {rule: [] for rule in CALLS}
    for n, (*record, agency, file) in enumerate(rows):
        twins = [(m, *row[2:]) for m, row in enumerate(rows) if list(row[:2]) == record]
        standing = {twin[1] for twin in twins}
        standing -= {0} if 1 in standing else set()
        gives_way = agency not in standing or (agency not in inside and bool(standing & inside))
        removed["across_grantees"] += [n] * gives_way
        removed["across_files"] += [n] * any(a == agency and f < file for _, a, f in twins)
        removed["within_file"] += [n] * any(m < n and (a, f) == (agency, file) and record[0] for m, a, f in twins)
    return removed


def test_each_rule_removes_what_a_plain_reading_of_it_does():
    connection = duckdb.connect()
    render = Workbench(connection).render
    queries = {
        rule: render(f"{{{{ dedupe_{rule}('mine', ['street', 'amount'], {arguments}) }}}}")
        for rule, arguments in CALLS.items()
    }

    @settings(max_examples=40)
    @given(st.lists(ROW, min_size=1, max_size=8), st.sets(st.integers(0, 2)))
    def check(rows, inside):
        connection.execute(
            "create or replace table mine (n int, street text, amount int, agency int, file int, is_inside boolean)"
        )
        given_rows = [(n, *row, row[2] in inside) for n, row in enumerate(rows)]
        connection.executemany("insert into mine values (?, ?, ?, ?, ?, ?)", given_rows)
        for rule, expected in by_hand(rows, inside).items():
            assert sorted(connection.execute(queries[rule]).fetchall()) == [given_rows[n] for n in expected], rule

    check()


def test_the_docs_example_runs():
    (example,) = re.findall(r"```sql\n([^`]*dedupe_within_file[^`]*)```", (ROOT / "docs/changing.md").read_text())
    with duckdb.connect() as connection:
        connection.execute(
            """create table era_vintages as from (values (1, 'a', 'x', '1 Elm', 5, 7), (2, 'a', 'x', '1 Elm', 5, 7),
            (3, 'a', 'x', null, 5, 7), (4, 'a', 'x', null, 5, 7)) as t(line, agency, batch, street, amount, paid_on)"""
        )
        query = Workbench(connection).render(example.replace("my_payments", "era_vintages"))
        assert sorted(row[0] for row in connection.execute(query).fetchall()) == [1, 3, 4]
