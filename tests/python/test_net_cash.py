"""A program's files are one ledger: repeats, corrections, voids, reversals and totals, and the tie to the books."""

import random
from collections import Counter
from decimal import Decimal

import openpyxl
import pytest
from support import as_published, bench, write_ledger

from housing_warehouse.common.workspace import open_workspace
from housing_warehouse.publish.review import write_review
from housing_warehouse.terminal.account import account

pytestmark = pytest.mark.xdist_group("net_cash")
HEADER = "Home,Paid,Day,Check,Status,Payee,Case"
FIELDS = {"check_number": "Check", "status": "Status", "payee_name": "Payee", "case_id": "Case"}
A, B, C = (f"{number} Oak St" for number in (1, 2, 3))
JAN, FEB, MAR = (f"{month}/15/2025" for month in (1, 2, 3))
#: A later export is told by its last date.
LAST = (C, 1, "6/15/2025")
#: Each program's net cash, its dollars counted, and its exports.
PROGRAMS = {
    "zeros_lost": (10, 10, [(A, 9, JAN, "007")], [(A, 9, JAN, "7.0"), LAST]),
    "respelt": (10, 10, [("1 Oak Street", 9, JAN, "ACH")], [("1 OAK", "$9.00", "2025-01-15", "EFT"), LAST]),
    "twins": (19, 19, [(A, 9, JAN), (A, 9, JAN)], [(A, 9, JAN), (A, 9, JAN), LAST]),
    "new_amount": (9, 9, [(A, 9, JAN, 7)], [(A, 8, JAN, 7), LAST]),
    "new_home": (10, 10, [(A, 9, JAN, 7)], [(B, 9, JAN, 7), LAST]),
    "new_date": (10, 10, [(A, 9, JAN, 7)], [(A, 9, "1/17/2025", 7), LAST]),
    "voided_later": (1, 1, [(A, 9, JAN, 7), (B, 5, JAN, 7)], [("", 0, MAR, 7, "", "VOID"), LAST]),
    "zeroed_ach": (1, 1, [(A, 9, JAN, "ACH")], [(A, 0, JAN, "ACH", "Void"), LAST]),
    "unvoided": (15, 15, [(A, 9, JAN, 7, "Void"), (B, 5, JAN)], [(A, 9, JAN, 7, "Paid"), LAST]),
    "voids_file": (1, 1, [(A, 9, JAN, 7, "Void")], [(A, 9, JAN, 7, "Paid"), LAST]),
    "numbers_restart": (18, 18, [(A, 9, JAN, 1)], [(A, 9, FEB, 1)]),
    "batch_number": (27, 27, [(A, 9, JAN, 9), (A, 9, FEB, 9)], [(A, 9, FEB, 9), (A, 9, MAR, 9)]),
    "split_check": (27, 27, [(A, 9, JAN, 7), (B, 9, JAN, 7)], [(B, 9, JAN, 7), (C, 9, JAN, 7)]),
    "two_refunds": (5, 9, [(A, 9, JAN, 7), (A, -2, FEB, 7)], [(A, -2, MAR, 7)]),
    "refund_twice": (8, 10, [(A, 9, JAN), (A, -2, FEB)], [(A, -2, FEB), LAST]),
    "unclear": (8, 8, [(A, 9, JAN, 7)], [(A, 8, JAN, 7)]),
    "refunds_file": (7, 10, [(A, 9, JAN), LAST], [(A, -1, FEB), (A, -1, MAR), (B, -1, MAR)]),
    "other_home": (0, 9, [(A, 9, JAN, 7), (B, -9, FEB, 7)]),
    "check_of_two_homes": (9, 18, [(A, 9, JAN, 7), (B, 9, JAN, 7), ("", -9, FEB, 7)]),
    "by_case": (1, 1, [(A, 9, JAN, "", "", "", "K"), ("", -9, FEB, "", "", "", "K"), LAST]),
    "newest_first": (1, 1, [LAST, (A, -9, JAN), (A, 9, JAN)]),
    "refund_after_void": (1, 1, [(A, 9, JAN), (A, 9, FEB, "", "Void"), (A, 9, MAR, "", "Refund"), LAST]),
    "void_after_reissue": (9, 9, [(A, 9, JAN, "", "Void"), (A, 9, FEB), (A, -9, MAR, "", "Void")]),
    "void_row": (1, 1, [(A, 9, JAN, 7), (A, 9, FEB, 7, "Void"), LAST]),
    "earlier_void": (5, 9, [(A, 9, JAN), (B, -4, FEB, "", "Voided")]),
    "part_reversed": (5, 9, [(A, 9, JAN, 7), (A, -4, FEB, 7, "Reversed")]),
    "letter": (9, 9, [(A, 9, JAN, "", "V")]),
    "marks": (1, 1, [*((A, 9, JAN, "", "", name) for name in ("Lee (stopped)", "VOID Lee", "Lee - voided")), LAST]),
    "no_marks": (27, 27, [(A, 9, JAN, "", "", name) for name in ("Void Street Homes", "One-Stop Lets", "Not void")]),
    "home_subtotals": (19, 19, [(A, 9, JAN), (A, 5, FEB), (A, 14), (B, 5, JAN), (B, 5)]),
    "sum_alone": (28, 28, [(A, 9, JAN), (B, 5, JAN), ("Withheld", 14, JAN)]),
    "word_alone": (18, 18, [(A, 9, JAN), ("", 9, JAN, "", "", "Total Energy")]),
    "word_and_sum": (28, 28, [(A, 9, JAN), (B, 5, JAN), (C, 14, "", "", "", "Total Energy")]),
    "wrong_total": (14, 14, [(A, 9, JAN), (B, 5, JAN), ("Total", 20)]),
    "year_first": (14, 14, [(A, 9, "25/03/04"), (B, 5, "25/03/14")]),
    "no_such_date": (23, 14, [(A, 9, "12/31/9999"), (B, 14, JAN)]),
    "as_formulas": (10, 10, [(A, 9, JAN, '="007"')], [(A, 9, JAN, "'7"), LAST]),
}
WARNED = {
    "unclear": "export.later_is_clear",
    "refunds_file": "export.not_only_refunds",
    "unvoided": "export.voids_stay_void",
    "letter": "export.known_statuses",
    "no_marks": "export.voids_are_clear",
    "wrong_total": "export.totals_add_up",
    "year_first": "export.year_last",
}


def write_programs(folder, programs):
    """Each has its own street, since two programs' identical rows are one payment."""
    for number, (name, exports) in enumerate(programs.items()):
        street = "Oak" + "".join("abcdefghij"[int(digit)] for digit in str(number))
        for turn, rows in enumerate(exports):
            own = [(row[0].replace("Oak", street).replace("OAK", street.upper()), *row[1:]) for row in rows]
            padded = [(*row, *[""] * (7 - len(row))) for row in own]
            write_ledger(folder, f"{name}-{turn}", HEADER, padded, f"{39001 + 2 * number}", **FIELDS)


def dollars(workbench):
    """By program and line. What is set aside must explain net cash."""
    found = Counter()
    for row in workbench.rows("reconciliation"):
        found[row["file_name"].split("-")[0], row["line"]] += row["amount"]
    for row in workbench.rows("set_aside"):
        found[row["file_name"].split("-")[0], "set_aside"] += row["amount"]
        assert row["reason"]
    for name in {name for name, _ in found}:
        assert found[name, "all_rows"] - found[name, "set_aside"] == found[name, "net_cash"], name
    return found


def test_each_form_has_its_net_cash_and_each_doubt_its_warning(tmp_path):
    write_programs(tmp_path, {name: exports for name, (_, _, *exports) in PROGRAMS.items()})
    with bench(tmp_path, era_scope="own") as workbench:
        found = dollars(workbench)
        notices = [*workbench.rows("era_ledger_input_notices"), *workbench.rows("era_books_notices")]
        shared = {row["condition"] for row in workbench.rows("sharing_notices")}
        losses = {
            row["problem_id"] for row in workbench.rows("dollars_by_fate") if row["file_name"].startswith("no_such")
        }
        kept = [row["kept_file_name"] for row in workbench.rows("payments") if row["file_name"] == "zeros_lost-0.csv"]
    assert {name: (found[name, "net_cash"], found[name, "counted"]) for name in PROGRAMS} == {
        name: program[:2] for name, program in PROGRAMS.items()
    }
    said = {(row["file_name"].split("-")[0], row["condition"]) for row in notices}
    assert {pair for pair in said if pair[1] in WARNED.values()} == set(WARNED.items())
    assert kept == ["zeros_lost-1.csv"]
    assert "date_too_late" in losses and "own_payments.possible_dates" in shared
    assert "own_payments.before_last_date" not in shared


def invented_ledger(chance):
    """Few homes, amounts and days, so that many rows are alike. Voids have their own entries, or none."""
    rows = []
    for number in range(30):
        home, amount, day = chance.choice([A, B, C]), chance.choice([700, Decimal("900.01")]), chance.randrange(10, 20)
        check = chance.choice(["ACH", 100 + number])
        kind = chance.choice(["paid"] * 4 + ["void", "reversed", "refunded"] + ["void with entry"] * (check != "ACH"))
        rows.append((home, amount + ("void" in kind), f"3/{day}/2025", check, "Void" * ("void" in kind)))
        back = {"reversed": -amount, "refunded": -50, "void with entry": -amount - 1}
        if kind in back:
            rows.append((home, back[kind], f"3/{day + chance.randrange(3)}/2025", check, ""))
    return sorted(rows, key=lambda row: row[2])


def test_overlapping_exports_and_reversed_payments_never_change_net_cash(tmp_path):
    programs, books = {}, {}
    for seed in range(8):
        chance = random.Random(seed)
        rows = invented_ledger(chance)
        books[seed] = sum(row[1] for row in rows if abs(row[1]) in (700, Decimal("900.01"), 50))
        first, second = chance.sample(range(12, 19), 2)
        spans = [(0, first + 1), (first - 1, 31), (min(first, second), max(first, second))]
        split = [[row for row in rows if start <= int(row[2][2:4]) <= end] for start, end in spans]
        home, amount, day, *_ = chance.choice([row for row in rows if row[1] > 0])
        added = [(home, amount, day, "ACH"), (home, -amount, chance.choice([day, "3/25/2025"]), "ACH")]
        programs[f"whole{seed}"] = [rows]
        programs[f"split{seed}"] = [chance.sample(part, len(part)) for part in chance.sample(split, 3)]
        programs[f"added{seed}"] = [rows + added]
    write_programs(tmp_path, programs)
    with bench(tmp_path, era_scope="own") as workbench:
        found = dollars(workbench)
    assert {name: found[name, "net_cash"] for name in programs} == {name: books[int(name[-1])] for name in programs}


@pytest.mark.parametrize(
    ("totals", "sentences"),
    [
        (("", ""), ["Net cash was not checked against your books."]),
        (("14", '"$5.00"'), ["Net cash ties to your books."]),
        (("14.01", ""), ["off by $0.01 in a-0.csv: it is less than the books' total of $14.01", "not checked in a-1"]),
    ],
)
def test_the_summary_and_the_workbook_say_whether_net_cash_ties(tmp_path, totals, sentences):
    (data := tmp_path / "data").mkdir()
    void = [(C, 3, FEB, 8, "Void"), (C, -3, FEB, 8)]
    write_programs(data, {"a": [[(A, 9, JAN), (B, 5, FEB), *void], [(B, 5, FEB), *void, (C, 0, MAR)]]})
    lines = (f"a-{number}.csv,books_total,,{total}" for number, total in enumerate(totals))
    (data / "books.csv").write_text("\n".join(["payment_file,field,column,value", *lines]))
    with bench(data, era_scope="own") as workbench, open_workspace(tmp_path / "out") as workspace:
        said = "\n".join(account(write_review(as_published(workbench), workspace)))
        unexplained = [row["amount"] for row in workbench.rows("reconciliation") if row["line"] == "unexplained"]
        warned = [row["condition"] for row in workbench.rows("era_books_notices")]
    book = openpyxl.load_workbook(tmp_path / "out/private/review/review.xlsx")
    summary = "\n".join(str(row[0]) for row in book["Summary"].values)
    assert all(sentence in said and sentence in summary for sentence in sentences), said
    assert unexplained == {"": [], "14": [0, 0], "14.01": [Decimal("0.01")]}[totals[0]]
    assert warned == ["export.ties_to_books"] * any(unexplained)
    assert sorted(row[2] for row in list(book["Set aside"].values)[1:]) == [-3, -3, 3, 3, 5]
