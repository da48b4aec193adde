"""Times the review of a program's own export, beside the demo, and counts the planted double payments that it finds."""

import csv
import statistics
import sys
import tempfile
from pathlib import Path

import duckdb

from housing_warehouse.bench import measure
from housing_warehouse.common.sql import literal

_CROWDED = 10_000
_PLANTED_ONE_IN = 100
_COLUMNS = {
    "case_id": "Case",
    "payee_name": "Vendor",
    "full_address": "Address",
    "amount_of_payment": "Amount",
    "date_of_payment": "Paid",
    "type_of_assistance": "Type",
}
#: Each home is paid for five months. One payment in a hundred is made again, respelt and three days later.
_EXPORT = f"""
    with payments as (
        select n, if(n < {_CROWDED}, 0, n // 5) as home, unnest(range(1 + (n % {_PLANTED_ONE_IN} = 0)::int)) as again
        from range($rows) as numbers(n)
    )
    select
        'C' || n as "Case",
        'Landlord ' || home % 9000 as "Vendor",
        format(
            '{{}} {{}} {{}} {{}}, Columbus, OH 43215',
            1 + home % 500,
            'Elm' || translate((home // 2000)::varchar, '0123456789', 'abcdefghij'),
            if(again = 1, 'Street #', 'St, Apt'),
            1 + home // 500 % 4
        ) as "Address",
        format('${{:,}}.00', 600 + if(home = 0, n, home % 1400)) as "Amount",
        strftime(date '2024-01-01' + (home % 200 + 30 * (n % 5) + 3 * again)::int, '%m/%d/%Y') as "Paid",
        'Rent' as "Type"
    from payments
    order by hash(n, again)"""


def own_review(work: Path, rows: int, repeats: int) -> None:
    with tempfile.TemporaryDirectory(dir=work) as name:
        data = Path(name) / "synthetic"
        measure.apart(write_export, data, rows)
        demos, reviews = [], []
        # The two take turns, so that a change in the machine's load falls on both.
        for turn in range(repeats):
            out = Path(name) / f"out{turn}"
            demos.append(measure.timed_command("build", "--demo", "--out", f"{out}-demo"))
            reviews.append(measure.timed_build(data, out, "--vars", "{era_scope: own}"))
        with (out / "private/review/possible_double_payments.csv").open(encoding="utf-8-sig", newline="") as file:
            pairs = [(pair["case_id"], pair["other_case_id"]) for pair in csv.DictReader(file)]
    planted = {(f"C{n}", f"C{n}") for n in range(0, rows, _PLANTED_ONE_IN)}
    demo_seconds = statistics.median(run.seconds for run in demos)
    review = sorted(reviews, key=lambda run: run.seconds)[repeats // 2]
    print(f"An export of {rows + len(planted):,} rows, {_CROWDED:,} of them at one address, the median of {repeats}:")
    print(f"  First demo build: {demo_seconds:.0f} s")
    print(f"  Build and review: {review.described(demo_seconds, 'demo builds')}")
    print(f"  Found {len(planted.intersection(pairs)):,} of {len(planted):,} planted pairs, among {len(pairs):,}")
    if sorted(pairs) != sorted(planted):
        sys.exit("The review's pairs are not those that were planted.")


def write_export(data: Path, rows: int) -> None:
    """A county's program, with one-line addresses and no covered period."""
    data.mkdir()
    with duckdb.connect() as connection:
        connection.execute("set enable_progress_bar = false")
        connection.execute(f"copy ({_EXPORT}) to {literal(data / 'export.csv')}", {"rows": rows})
    mapping = "".join(f"export.csv,{field},{column}\n" for field, column in _COLUMNS.items())
    (data / "mapping.csv").write_text(f"payment_file,field,column\n{mapping}", encoding="utf-8")
    (data / "whose.csv").write_text("payment_file,grantee_id,vintage\nexport.csv,39049,own_program\n", encoding="utf-8")
