"""A decision stays with its finding, whatever a later export or a spreadsheet does to the rows."""

import hashlib
import shutil

from support import bench, by, write_csv, write_ledger
from test_findings import decide, review, rows_of

from housing_warehouse.publish import review_workbook

HEADER, FIELDS = "Home,Paid,Day,Check,Payee,Case", {"check_number": "Check", "payee_name": "Payee", "case_id": "Case"}


def twice(home, payee, case="", checks=("", "")):
    return [(home, 300, f"3/{day}/2025", check, payee, case) for day, check in zip((14, 15), checks, strict=True)]


def test_ids_outlast_respelling_and_order_and_the_later_decision_wins(tmp_path):
    first, second = tmp_path / "first", tmp_path / "second"
    first.mkdir()
    second.mkdir()
    bills = [*twice("3 Oak St", "Gas Co", "C3"), *twice("3 Oak St", "Water Co", "C3")]
    rows = [*twice("1 Oak St", "Lee", "C1", ("007", "008")), *twice("2 North Oak Street Apt 4", "Kim"), *bills]
    write_ledger(
        first, "a", HEADER + ",Kind", [(*row, "Utilities") for row in rows], type_of_assistance="Kind", **FIELDS
    )
    rows = [*bills[::-1], *twice("2 N. Oak St #4", "KIM"), *twice("1 Oka Ave", "Lee LLC", "C1", ("7", "8"))]
    write_ledger(
        second, "b", HEADER + ",Kind", [(*row, "Utilities") for row in rows], type_of_assistance="Kind", **FIELDS
    )
    with bench(first, era_scope="own") as workbench:
        ids = {row["payee_name"][:3].lower(): row["finding_id"] for row in workbench.rows("findings")}
    # This is how version 0.4 made the first finding's id.
    former = "double_payment|007|C1|2025-03-14|300.00|1okaave|008|C1|2025-03-15|300.00|1okaave1"
    former = f"F-{hashlib.md5(former.encode()).hexdigest()[:12].upper()}"
    saved = [
        (ids["gas"], "No action", "old", "11/20/26 9:14 AM"),
        (ids["gas"], "Recover", "", "11/20/2026 1:05 PM"),
        (ids["gas"], "", "new / old", "46347.25"),
        (ids["gas"], "Refer", "oldest", "last week"),
        (ids["wat"], "Refer", "typed", ""),
        (ids["wat"], "Recover", "typed", "2026-12-01 10:00:00"),
        (ids["kim"], "Refer", "", ""),
        (former, "Recover", "", ""),
    ]
    names = ("Finding ID", "Decision", "Note", "Listed on")
    write_csv(second / "saved.csv", [dict(zip(names, row, strict=True)) for row in saved])
    with bench(second, era_scope="own") as workbench:
        own_ids = {row["payee_name"][:3].lower(): row["own_id"] for row in workbench.rows("era_all_findings")}
        found = {row["finding_id"]: (row["decision"], row["note"]) for row in workbench.rows("findings")}
        assert list(by(workbench.rows("era_books_notices"), "condition")) == ["export.decisions_are_dated"]
    assert own_ids == ids and found == {
        ids["gas"]: ("Recover", "new / old / oldest"),
        ids["wat"]: ("Refer", "typed"),
        ids["kim"]: ("Refer", None),
        former: ("Recover", None),
    }


def test_a_full_sheet_keeps_each_decision_and_one_that_comes_back_finds_its_own(tmp_path, monkeypatch):
    (data := tmp_path / "data").mkdir()
    out, workbook = tmp_path / "out", tmp_path / "out/private/review/review.xlsx"
    monkeypatch.setattr(review_workbook, "MOST_ROWS", 2)
    gone, stays = twice("1 Oak St", "Lee", checks=(1, 2)), twice("2 Oak St", "Kim")
    write_ledger(data, "a", HEADER, gone + stays, **FIELDS)
    review(out, data)
    decided = decide(workbook)
    shutil.copy(workbook, data / "saved.xlsx")

    new = [row for number in (3, 4, 5) for row in twice(f"{number} Oak St", "Ng")]
    write_ledger(data, "a", HEADER, stays + new, **FIELDS)
    assert "nowhere" not in review(out, data)[0]
    assert [(row["New"], row["Decision"]) for row in rows_of(workbook)] == [("New", None)] * 2 + [(None, "Recover")]
    assert [row["Payee"] for row in rows_of(workbook, "Earlier decisions")] == ["Lee"]
    shutil.copy(workbook, data / "saved.xlsx")

    # With no case, a misspelt street changes the id. What the workbook says of the payments finds it again.
    write_ledger(data, "a", HEADER, twice("1 Oka St", "Lee", checks=(1, 2)) + stays, **FIELDS)
    assert {row["finding_id"]: (row["decision"], row["note"]) for row in review(out, data)[1]} == decided


def test_decisions_may_be_separated_by_semicolons(tmp_path):
    (tmp_path / "a.csv").write_text("finding_id;decision;note;Check\nF-1;Refer;1,200;1.200\n")
    (tmp_path / "b.csv").write_text("Finding ID;Decision;Note;Listed on\nF-2;Refer;;46347,25\n")
    with bench(tmp_path) as workbench:
        saved = by(workbench.rows("stg_ledger__decisions"), "finding_id")
    assert (saved["F-1"]["note"], str(saved["F-2"]["listed_on"])) == ("1,200", "2026-11-21 06:00:00")
