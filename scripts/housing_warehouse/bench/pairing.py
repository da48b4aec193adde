"""Measures how the time to pair reversals with their payments grows with the rows of one landlord's export."""

import json
import sys
import tempfile
import time
from pathlib import Path

import duckdb

from housing_warehouse.bench import measure
from housing_warehouse.common.sql import literal, scalar

#: The models that give each row its keys, and then pair the rows.
_MODELS = ("era_own_entries", "era_reversals")
_PAYMENTS = 5_000
_REVERSED_ONE_IN = 50
_HOMES = 450
_MOST_GROWTH = 12
_COLUMNS = ("check_number", "date_of_payment", "full_address", "payee_name", "amount_of_payment")
#: Each payment is $1,000 by ACH, so only its home tells it from the others.
_EXPORT = f"""
    select
        'ACH' as check_number,
        date '2025-01-01' + (n // $homes + 400 * is_reversal::int)::int as date_of_payment,
        format('{{}} Tower St Apt {{}}, Columbus, OH 43215', 1 + n % $homes // 50, 100 + n % $homes % 50)
            as full_address,
        'Big Landlord LLC' as payee_name,
        if(is_reversal, -1000, 1000) as amount_of_payment
    from range($payments) as numbers(n), (values (false), (true)) as sides(is_reversal)
    where not is_reversal or n % {_REVERSED_ONE_IN} = n // {_REVERSED_ONE_IN} % {_REVERSED_ONE_IN}"""


def pairing(work: Path, repeats: int) -> None:
    print(f"Pairing one landlord's reversals, in CPU seconds on one thread, the least of {repeats}:")
    with tempfile.TemporaryDirectory(dir=work) as name:
        first = _seconds(Path(name) / "first", _PAYMENTS, _HOMES, repeats)
        print(f"  {_PAYMENTS:,} payments to {_HOMES:,} homes: {first:.3f} s")
        for homes in (10 * _HOMES, _HOMES):
            seconds = _seconds(Path(name) / str(homes), 10 * _PAYMENTS, homes, repeats)
            print(f"  {10 * _PAYMENTS:,} payments to {homes:,} homes: {seconds:.3f} s, {seconds / first:.1f} times")
            if seconds > _MOST_GROWTH * first:
                sys.exit(f"Ten times the rows took more than {_MOST_GROWTH} times as long.")


def _seconds(folder: Path, payments: int, homes: int, repeats: int) -> float:
    """Builds the export, and then runs the compiled SQL again by itself, so that dbt's own time is not counted."""
    data, out = folder / "synthetic", folder / "out"
    _write_export(data, payments, homes)
    measure.timed_build(data, out, "--vars", "{era_scope: own}")
    results = json.loads((out / "private/dbt/run_results.json").read_text(encoding="utf-8"))["results"]
    compiled = {node["unique_id"].split(".")[2]: node["compiled_code"] for node in results}
    times = []
    with duckdb.connect(out / "private/working.duckdb", read_only=True, config={"threads": 1}) as connection:
        for _ in range(repeats):
            started = time.process_time()
            for model in _MODELS:
                connection.execute(f"create or replace temporary table timed as {compiled[model]}")
            times.append(time.process_time() - started)
        if scalar(connection, "select count(*) from timed") != payments // _REVERSED_ONE_IN:
            sys.exit("Not each reversal was paired.")
    return min(times)


def _write_export(data: Path, payments: int, homes: int) -> None:
    data.mkdir(parents=True)
    with duckdb.connect() as connection:
        target = literal(data / "export.csv")
        connection.execute(f"copy ({_EXPORT}) to {target}", {"payments": payments, "homes": homes})
    mapping = "".join(f"export.csv,{column},{column}\n" for column in _COLUMNS)
    (data / "mapping.csv").write_text(f"payment_file,field,column\n{mapping}", encoding="utf-8")
    (data / "whose.csv").write_text("payment_file,grantee_id,vintage\nexport.csv,39049,\n", encoding="utf-8")
