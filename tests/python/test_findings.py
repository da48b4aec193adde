"""The review of a check register, against what was planted in it, and its workbook from one month to the next."""

import shutil
import subprocess
from collections import defaultdict
from datetime import datetime
from decimal import Decimal

import openpyxl
import pytest
from support import as_published, bench, by, read_csv, write_ledger

from housing_warehouse.common.workspace import open_workspace
from housing_warehouse.publish.review import write_review
from housing_warehouse.terminal.account import account


def review(out, *folders):
    with bench(*folders, era_scope="own") as workbench, open_workspace(out) as workspace:
        said = "\n".join(account(write_review(as_published(workbench), workspace)))
        return said, workbench.rows("findings"), by(workbench.rows("reconciliation"), "line")


def rows_of(path, sheet="Findings"):
    header, *rows = openpyxl.load_workbook(path)[sheet].values
    return [dict(zip(header, row, strict=True)) for row in rows]


def decide(path, decision="Recover", every=1):
    """Gives what was written, by finding."""
    book = openpyxl.load_workbook(path)
    header, *rows = book["Findings"].rows
    place = {cell.value: number for number, cell in enumerate(header)}
    for number, row in enumerate(rows[::every]):
        row[place["Decision"]].value, row[place["Note"]].value = decision, f"Señora's call,\nno. {number:03}"
    book.save(path)
    return {row["Finding ID"]: (row["Decision"], row["Note"]) for row in rows_of(path) if row["Decision"]}


def test_the_register_ties_to_its_books_and_keeps_its_decisions(data, tmp_path):
    if not (soffice := shutil.which("soffice")):
        pytest.skip("LibreOffice is not on PATH")
    workbook = tmp_path / "out/private/review/review.xlsx"
    review(tmp_path / "out", data / "exports/register-earlier")
    earlier = {row["Finding ID"] for row in rows_of(workbook)}
    decided = decide(workbook, every=2)
    resave = [f"-env:UserInstallation={(tmp_path / 'office').as_uri()}", "--headless", "--convert-to", "xlsx"]
    subprocess.run([soffice, *resave, "--outdir", tmp_path / "saved", workbook], check=True, capture_output=True)
    said, findings, lines = review(tmp_path / "out", data / "exports/register", tmp_path / "saved")

    assert lines["net_cash"]["amount"] == Decimal("2939822.14") and "$2,939,822.14  Net cash" in said
    assert {row["finding_id"]: (row["decision"], row["note"]) for row in findings if row["decision"]} == decided
    listed = rows_of(workbook)
    assert {row["Finding ID"] for row in listed if not row["New"]} == earlier and len(decided) > 40
    order = [(not row["New"], bool(row["Decision"]), -row["At stake"]) for row in listed]
    assert order == sorted(order) and listed[0]["New"] and isinstance(listed[0]["Paid on"], datetime)
    register = openpyxl.load_workbook(data / "exports/register/register.xlsx").active
    assert all(str(register.cell(row["Row"], 1).value) == row["Check"] for row in listed)

    planted = [row for row in read_csv(data / "answers/register.csv") if not row["planted"].startswith("ok_")]
    true_rows = {int(row["source_row"]) for row in planted}
    named = defaultdict(set)
    for row in findings:
        named[row["test"] == "double_payment"] |= {row["source_row"], row["other_source_row"]}
    doubles = [int(row["source_row"]) in named[True] for row in planted if row["planted"].startswith("dup_")]
    others = defaultdict(bool)
    for row in planted:
        if not row["planted"].startswith("dup_") and row["planted"] != "fraud_vacant_house":
            others[row["planted"], row["case_id"]] |= int(row["source_row"]) in named[False]
    assert len(doubles) == 50 and sum(doubles) >= 48 and sum(others.values()) >= 0.85 * len(others)
    assert sum(row["source_row"] in true_rows for row in findings) >= 0.75 * len(findings)


def test_no_build_overwrites_decisions_that_are_saved_nowhere_else(tmp_path):
    (data := tmp_path / "data").mkdir()
    header, fields = "Home,Paid,Day,Payee,S", {"payee_name": "Payee", "status": "S"}
    rows = [("1 Oak St", 900, "3/14/2025", "=1+1", status) for status in ("On hold", "")]
    write_ledger(data, "a", header, rows, **fields)
    out, workbook = tmp_path / "out", tmp_path / "out/private/review/review.xlsx"
    assert 'The unknown status "On hold" counts as paid: 1 row, $900.00.' in review(out, data)[0]
    book = openpyxl.load_workbook(workbook)
    assert book.active.title == "Summary" and book["Findings"].freeze_panes and book["Findings"].auto_filter.ref
    assert [cell.data_type for cell in book["Findings"][2] if cell.value == "=1+1"] == ["s", "s"]

    decide(workbook)
    before = workbook.read_bytes()
    assert "saved nowhere else" in review(out, data)[0] and workbook.read_bytes() == before
    assert rows_of(workbook.with_name("review-new.xlsx"))[0]["Decision"] is None

    # Saved, and then changed in the copy. The finding itself has gone from the export.
    shutil.copy(workbook, data / "first.xlsx")
    assert "nowhere" not in review(out, data)[0] and not workbook.with_name("review-new.xlsx").exists()
    decide(data / "first.xlsx", "Refer")
    write_ledger(data, "a", header, rows[1:], **fields)
    assert "nowhere" not in review(out, data)[0]
    assert [row["Decision"] for row in rows_of(workbook, "Earlier decisions")] == ["Refer"]
    (data / "first.xlsx").unlink()
    assert "saved nowhere else" in review(out, data)[0]
