"""Ways to run the product and read its results."""

import csv
import gzip
import io
import os
import shutil
import subprocess
import sys
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from decimal import Decimal
from pathlib import Path

import duckdb
import pytest
from harness import Workbench

from housing_warehouse import cli
from housing_warehouse.build.check import trial_load
from housing_warehouse.common.sql import records

ROOT = Path(__file__).parents[2]
BIN = Path(sys.executable).parent


def command(*arguments, program=(BIN / "housing-warehouse",)):
    return [*map(str, program), *map(str, arguments)]


def run(*arguments, program=(BIN / "housing-warehouse",), **options):
    result = subprocess.run(command(*arguments, program=program), capture_output=True, text=True, **options)
    assert "Traceback" not in result.stderr, result.stderr
    return result


def run_here(*arguments):
    """As `run`, without the time that a new process takes. For commands that do not start dbt."""
    out, err = io.StringIO(), io.StringIO()
    with redirect_stdout(out), redirect_stderr(err), pytest.raises(SystemExit) as ended:
        cli.run(list(map(str, arguments)))
    return subprocess.CompletedProcess(arguments, ended.value.code, out.getvalue(), err.getvalue())


def copy_project(folder):
    """A copy of the project and the package, for a test to edit. Gives the environment that runs the copy."""
    for name in ("models", "macros", "seeds", "scripts", "tests/dbt"):
        shutil.copytree(ROOT / name, folder / name)
    for path in ROOT.glob("*.yml"):
        shutil.copy(path, folder)
    return {**os.environ, "PYTHONPATH": str(folder / "scripts")}


def edit(path, old, new):
    text = path.read_text()
    assert old in text, path
    path.write_text(text.replace(old, new, 1))


def published(out, query):
    with duckdb.connect(out / "housing.duckdb", read_only=True) as connection:
        return records(connection, query if " " in query else f"from marts.{query} order by all")


@contextmanager
def bench(*folders, **variables):
    """The project's own loader and SQL, without dbt's start-up time."""
    with trial_load(folders) as (intake, connection):
        intake.raise_errors()
        yield Workbench(connection, variables)


def as_published(workbench, scope="own", is_synthetic=False):
    """The harness has one schema, and `write_review` reads those of dbt."""
    run = workbench.connection.execute
    for schema in ("analysis", "marts", "aggregate"):
        run(f"create schema if not exists {schema}")
    names = "rows_to_fix possible_double_payments dollars_by_fate dollars_by_zip findings reconciliation set_aside"
    names += " era_reviewed_payments era_decisions"
    for name in (*(f"analysis.{name}" for name in names.split()), "aggregate.era_books_totals"):
        run(f"create or replace view {name} as from {workbench.ref(name.split('.')[1])}")
    run(f"""create schema if not exists notices; create schema if not exists audit;
        create or replace view notices.a_notices as from {workbench.ref("era_ledger_input_notices")};
        create or replace table audit.nodes as select 'n' as node, 'notices' as schema_name, 'a_notices' as table_name;
        create or replace table audit.results as select 'n' as node, 1 as run, 1 as place, 'success' as status;
        create or replace table audit.runs as select 1 as run, 'a' as input;
        create or replace table audit.input as select 'a'""")
    run(f"create or replace table marts.build_settings as select 'era_scope' as setting, '{scope}' as value")
    run(f"create or replace table marts.build_inputs as select {is_synthetic} as is_synthetic")
    return workbench.connection


def messages(workbench, model, severity, condition=None):
    rows = [row for row in workbench.rows(model) if condition in (None, row["condition"])]
    return "\n".join(f"{row['file_name']}: {row['message']}" for row in rows if row["severity"] == severity)


def by(rows, *key):
    return {row[key[0]] if len(key) == 1 else tuple(row[name] for name in key): row for row in rows}


def read_csv(path):
    with (gzip.open if path.suffix == ".gz" else open)(path, "rt", encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def write_csv(path, rows, encoding="utf-8", title="", **dialect):
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", encoding=encoding, newline="") as file:
        file.write(title)
        writer = csv.DictWriter(file, list(rows[0]), **dialect)
        writer.writeheader()
        writer.writerows(rows)


def write_ledger(folder, name, header, rows, county="39049", **fields):
    """An export with its mapping. Home, Paid and Day are the three columns that each needs."""
    with (folder / f"{name}.csv").open("w", newline="") as file:
        csv.writer(file).writerows([header.split(","), *rows])
    fields = {"address_line_1": "Home", "amount_of_payment": "Paid", "date_of_payment": "Day", **fields}
    lines = [f"{name}.csv,{field},{each}" for field, columns in fields.items() for each in columns.split("+") if each]
    (folder / f"{name}-mapping.csv").write_text("\n".join(["payment_file,field,column", *lines]))
    (folder / f"{name}-whose.csv").write_text(f"payment_file,grantee_id,vintage\n{name}.csv,{county},\n")


def assert_matches_key(rows, path, key):
    """Every row on both sides. Counts are exact, dollars to the cent, and other numbers to 1e-6."""
    expected = by(read_csv(path), *key)
    actual = {(str(row[key[0]]) if len(key) == 1 else tuple(str(row[name]) for name in key)): row for row in rows}
    assert expected and len(actual) == len(rows) and actual.keys() == expected.keys()
    for row_key, row in expected.items():
        for name, text in row.items():
            value, where = actual[row_key][name], (row_key, name)
            if value is None or text == "":
                assert (value, text) == (None, ""), where
            elif isinstance(value, float):
                assert value == pytest.approx(float(text), abs=1e-6), where
            elif isinstance(value, Decimal | int) and not isinstance(value, bool):
                assert value == round(Decimal(text), 2), where
            else:
                assert str(value) == text, where


ERA_KEYS = {
    "era_county_month": ("county_geoid", "month_of_payment"),
    "era_county_total": ("county_geoid",),
    "era_grantee_quality": ("vintage", "grantee_id", "aggregation"),
    "era_grantee_verdicts": ("aggregation", "grantee_id"),
}


def assert_matches_era_key(rows_of, answers):
    for mart, key in ERA_KEYS.items():
        assert_matches_key(rows_of(mart), answers / f"{mart}.csv", key)
    expected = read_csv(answers / "era_row_ledger.csv")
    aggregations = {row["aggregation"] for row in expected}
    duplicates = [
        row
        for row in rows_of("era_row_ledger")
        if row["fate"].startswith("duplicate") and row["aggregation"] in aggregations
    ]
    assert_matches_key(duplicates, answers / "era_row_ledger.csv", ("aggregation", "vintage", "fate"))
