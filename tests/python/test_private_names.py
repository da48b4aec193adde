"""The names of one's own files, folders, sheets and unmapped columns stay in `private`, and so do checked payments."""

import os
import signal
import subprocess
import time
import zipfile

import duckdb
import pytest
import xlsxwriter
from support import bench, command, published, run, write_ledger

HEADER = ("Home", "Paid", "Day", "Canarycolumn status")
ROWS = [(f"{n} Elm St", 700 + n, "3/14/2025", "Void" if n == 1 else "Paid") for n in range(1, 15)]


def write_named(folder):
    """Each name that is the user's own holds the word canary."""
    inner = folder / "Canarytop" / "Canaryfolder 2 Oak St"
    inner.mkdir(parents=True)
    write_ledger(inner, "Canaryfile", ",".join(HEADER), ROWS)
    for path in inner.glob("*-*.csv"):
        path.write_text(path.read_text().replace("Canaryfile.csv", "Canarybook.xlsx"))
    (inner / "Canaryfile.csv").unlink()
    with (inner / "Canaryfile-whose.csv").open("a") as file:
        file.write("Canarygone.csv,39049,\n")
    with xlsxwriter.Workbook(folder / "Canarybook.xlsx") as book:
        sheets = {"Canaryread": [HEADER, *ROWS], "Canaryhidden": [HEADER, *ROWS], "Canaryunread": ROWS}
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
        book.get_worksheet_by_name("Canaryhidden").hide()
        book.get_worksheet_by_name("Canaryread").set_row(3, options={"hidden": True})
    with zipfile.ZipFile(inner / "Canaryzip.zip", "w") as archive:
        archive.write(folder / "Canarybook.xlsx", "Canarybook.xlsx")
        archive.writestr("zips.csv", "zip,county,res_ratio\n43215,39049,1\n,39049,1\n")
    (inner / "alphas.csv").write_text("tenure,category,alpha_pct\nrenter,6,8\n")
    return inner.parent


@pytest.mark.runs_dbt
def test_no_name_of_ones_own_is_published(tmp_path):
    out = tmp_path / "out"
    result = run("build", "--data", write_named(tmp_path), "--out", out, "--vars", "{era_scope: own}")
    assert result.returncode == 0, result.stderr
    assert "Canarybook.xlsx" in result.stdout and "Canarycolumn" in result.stdout
    with zipfile.ZipFile(out / "private/review/review.xlsx") as book:
        text = b"".join(map(book.read, book.namelist()))
    assert all(name in text for name in (b"Canarybook", b"Canaryhidden", b"Canaryunread", b"Canarycolumn"))

    # The Parquet files and PostgreSQL hold the tables of housing.duckdb, which are all read here.
    with duckdb.connect(out / "housing.duckdb", read_only=True) as connection:
        tables = connection.execute("select schema_name, table_name, comment from duckdb_tables()").fetchall()
        rows = [connection.execute(f"from {schema}.{name}").fetchall() for schema, name, _ in tables]
    assert len(tables) > 50 and "canary" not in repr([tables, rows]).lower()
    for path in (out / "report.html", *(out / "exports").iterdir()):
        assert b"canary" not in path.read_bytes().lower(), path.name

    inputs = {row["kind"]: (row["folder"], row["file_name"]) for row in published(out, "build_inputs")}
    assert inputs["template_payments"] == ("your folder 1", "your file 3")
    assert ("your folder 1", "alphas.csv") in inputs.values()
    said = {row["condition"]: (row["file_name"], row["message"]) for row in published(out, "build_notices")}
    assert said["workbook.hidden_sheet"][0] == "your file 3"
    assert said["workbook.hidden_sheet"][1].startswith('the hidden sheet "(name withheld)" has 15 rows')
    assert {"export.status_is_mapped", "template_payments.is_loaded", "era.has_keys"} <= said.keys()


def test_nor_is_one_with_the_extras_off(tmp_path):
    with bench(write_named(tmp_path), with_extras=False) as workbench:
        rows = [*workbench.rows("build_inputs"), *workbench.rows("build_notices")]
    assert "any.is_read" in repr(rows) and "canary" not in repr(rows).lower()


@pytest.mark.parametrize("ending", [signal.SIGTERM, signal.SIGKILL], ids=lambda ending: ending.name)
def test_a_check_that_is_ended_leaves_no_payments(tmp_path, ending):
    data, temporary = write_named(tmp_path), tmp_path / "temporary"
    temporary.mkdir()
    environment = {**os.environ, "TMPDIR": str(temporary)}
    with subprocess.Popen(command("check", "--data", data), env=environment, stdout=subprocess.DEVNULL) as check:
        while not any(temporary.glob("*/*/landed/template_payments-*")):
            assert check.poll() is None
            time.sleep(0.05)
        check.send_signal(ending)
    assert check.returncode == -ending
    # A signal that cannot be caught leaves the work to another process.
    deadline = time.monotonic() + 20 * (ending == signal.SIGKILL)
    while any(temporary.rglob("*.parquet")) and time.monotonic() < deadline:
        time.sleep(0.05)
    assert list(temporary.rglob("*.parquet")) == []
