"""Exports in the shapes that accounting systems write: each gives the right dollars, or says what to map."""

from collections import Counter
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from ledger_world import AMOUNTS, TOTAL, write_shape
from support import bench, by, write_ledger

from housing_warehouse.build.check import trial_load
from housing_warehouse.common.errors import InputError
from housing_warehouse.load.guess import to_save

pytestmark = pytest.mark.xdist_group("ledgers")
MARCH = {3: TOTAL}
#: Each case's dollars by month, and the conditions that it breaks.
READ = {
    **dict.fromkeys(("date-forms", "html-xls", "void-parentheses"), (MARCH, frozenset())),
    "amount-forms": ({3: 2 * TOTAL}, set()),
    "cents": ({3: TOTAL / 5}, {"export.not_named_cents"}),
    "dated-subtotals": (MARCH, {"export.no_totals", "export.date_order_is_clear"}),
    "duplicate-headers": (MARCH, {"export.headers_differ"}),
    "quickbooks-by-vendor": (MARCH, {"export.no_totals"}),
    "quickbooks-negative": (MARCH, {"export.payments_are_positive"}),
    "repeated-headers": (MARCH, {"export.no_totals", "export.no_notes"}),
    "salesforce-by-home": ({3: TOTAL, 4: TOTAL}, {"export.no_totals", "export.no_notes", "export.not_grouped"}),
    "salesforce-footer": (MARCH, {"export.no_notes"}),
}
#: What the file cannot settle: the warning, the column that it names, the rows that it asks for, and their result.
ASKED = {
    "check-amount-per-line": ("export.line_amounts", "Check Amount", ["amount_of_payment,Line Amount,"], MARCH),
    "day-first-firsts": (
        "export.date_order_is_clear",
        "Check Date",
        ["date_order,,day_first"],
        {3: TOTAL, 4: TOTAL, 5: TOTAL},
    ),
    "sign-column": (
        "export.sign_is_mapped",
        "Debit/Credit",
        ["debit_credit,Debit/Credit,"],
        {3: TOTAL - sum(AMOUNTS[:2])},
    ),
    "split-amounts": (
        "export.amount_is_mapped",
        "Future Rent Paid, Utilities Paid",
        ["amount_of_payment,Future Rent Paid,", "amount_of_payment,Utilities Paid,"],
        {3: TOTAL + 12 * 500},
    ),
    "utc-timestamps": ("export.local_time", "Check Date", ["time_zone,,America/New_York"], MARCH),
    "void-status": ("export.status_is_mapped", "Status", ["status,Status,"], MARCH),
}
USUAL = {"export.county_has_crosswalk", "payments.testable"}


def read(*folders):
    """By file: dollars counted in each month, homes, warnings, the reconciliation and findings."""
    with bench(*folders, era_scope="own") as workbench:
        models = ("era_ledger_input_notices", "era_export_input_notices", "era_review_notices")
        notices = [row for model in models for row in workbench.rows(model) if row["condition"] not in USUAL]
        payments, lines, findings = map(workbench.rows, ("payments", "reconciliation", "findings"))

    def of(name):
        def its(rows):
            return [row for row in rows if row["file_name"].split(".")[0] == name]

        counted, months = [row for row in its(payments) if row["total_fate"] == "aggregated"], Counter()
        for row in counted:
            months[row["payment_date"] and row["payment_date"].month] += row["amount"]
        return {
            "months": dict(months),
            "homes": len({row["home_id"] for row in counted}),
            "said": {row["condition"]: row["message"] for row in its(notices)},
            "lines": {row["line"]: row["amount"] for row in its(lines)},
            "fates": [row["total_fate"] for row in its(payments)],
            "findings": its(findings),
        }

    return of


@pytest.fixture(scope="module")
def as_given(tmp_path_factory):
    folder = tmp_path_factory.mktemp("given")
    for name in (*READ, *ASKED):
        write_shape(folder, name)
    return read(folder)


@pytest.fixture(scope="module")
def as_advised(tmp_path_factory):
    folder = tmp_path_factory.mktemp("advised")
    for name, (_, _, rows, _) in ASKED.items():
        mapping = write_shape(folder, name)
        kept = [line for line in mapping.read_text().splitlines() if "Check Amount" not in line]
        mapping.write_text("\n".join([*kept, *(f"{name}.csv,{row}" for row in rows)]))
    return read(folder)


@pytest.mark.parametrize("case", READ)
def test_what_the_file_settles_is_read(as_given, case):
    found, (months, conditions) = as_given(case), READ[case]
    assert (found["months"], found["homes"], set(found["said"]), found["findings"]) == (months, 12, conditions, [])
    assert found["lines"]["net_cash"] == found["lines"]["counted"] == sum(months.values())


@pytest.mark.parametrize("case", ASKED)
def test_what_it_does_not_settle_is_asked_and_the_advice_works(as_given, as_advised, case):
    condition, column, rows, months = ASKED[case]
    said = as_given(case)["said"][condition]
    assert column in said and rows[0].split(",")[0] in said
    found = as_advised(case)
    assert (
        found["months"] == months
        and found["lines"]["net_cash"] == sum(months.values())
        and condition not in found["said"]
    )


@pytest.mark.parametrize(
    ("case", "rows"),
    [
        ("check-amount-per-line", ["amount_of_payment,Line Amount", "check_number,Check Number"]),
        ("split-amounts", [f"amount_of_payment,{name} Paid" for name in ("Rent Arrears", "Future Rent", "Utilities")]),
        ("duplicate-headers", ["address_line_1,Address (1)"]),
        ("sign-column", ["debit_credit,Debit/Credit"]),
        ("void-status", ["status,Status"]),
    ],
)
def test_check_guesses_the_new_fields(tmp_path, case, rows):
    write_shape(tmp_path, case).unlink()
    (tmp_path / f"{case}-whose.csv").unlink()
    with trial_load([tmp_path]) as (intake, _):
        assert {f"{case}.csv,{row}" for row in rows} <= set("\n".join(to_save(intake.guesses)).splitlines())


A, B, C = (f"{number} Oak St" for number in (1, 2, 3))
DAY, LATER = "3/14/2025", "3/20/2025"
PLAIN, MORE, STATUS = "Home,Paid,Day", "Home,Paid,Day,X", {"status": "X"}
#: A header, rows, more of the mapping, net cash, the dollars counted, and the conditions that it breaks.
FORMS = {
    "void_and_its_entry": (MORE, [(A, 900, DAY, "VOID"), (A, -900, LATER, "Reversal"), (B, 5, DAY, "")], STATUS, 5, 5),
    "voided_by_an_entry": (MORE, [(A, 900, DAY, "Issued"), (A, -900, LATER, "Void"), (B, 5, DAY, "")], STATUS, 5, 5),
    "positive_refund": (MORE, [(A, 900, DAY, "Paid"), (A, 100, LATER, "Refund")], STATUS, 800, 900),
    "unknown_status": (MORE, [(A, 900, DAY, "On hold")], STATUS, 900, 900, "export.known_statuses"),
    "void_payee": (MORE, [(A, 900, DAY, "**VOID**"), (B, 5, DAY, "Total Energy")], {"payee_name": "X"}, 5, 5),
    "two_reversals": (PLAIN, [(A, 9, DAY), (A, 9, DAY), (A, "9 CR", LATER), (A, "9-", LATER), (B, 5, DAY)], {}, 5, 5),
    "by_check": (
        MORE,
        [(A, 90, DAY, 7), (B, 9, DAY, 8), ("", "<90>", LATER, 7)],
        {"check_number": "X"},
        9,
        9,
        "export.has_addresses",
    ),
    "credit_column": (
        f"{PLAIN},Credit",
        [(A, 9, DAY, ""), (B, 5, DAY, ""), (A, "", LATER, 9)],
        {"amount_of_payment": "Paid+Credit"},
        5,
        5,
    ),
    "credits_as_advised": (f"{PLAIN},Credit", [(A, 9, DAY, ""), (A, "", LATER, 4)], {"debit_credit": "Credit"}, 5, 9),
    "credits_unmapped": (f"{PLAIN},Credit", [(A, 9, DAY, ""), (A, "", LATER, 4)], {}, 9, 9, "export.amount_is_mapped"),
    "odd_side": (MORE, [(A, 9, DAY, "?")], {"debit_credit": "X"}, 9, 9, "export.known_signs"),
    "void_memo": (MORE, [(A, 9, DAY, "Voided: lost")], {}, 9, 9, "export.status_is_mapped"),
    "day_first": (PLAIN, [(A, 9, "14.03.2025"), (B, 5, "02/03/25")], {}, 14, 14, "export.month_first"),
    "large": (PLAIN, [(A, 60000, DAY)], {}, 60000, 60000, "export.not_like_cents"),
    "totals_above": (
        PLAIN,
        [("", 21, ""), ("", 14, ""), (A, 9, DAY), (B, 5, DAY), ("", 7, ""), (C, 7, DAY)],
        {},
        21,
        21,
        "export.no_totals",
    ),
    "headings": (
        *(PLAIN, [(A, "", ""), ("", 9, DAY), ("", 8, LATER), (B, "", ""), ("", 5, DAY), ("Total", 22)], {}, 22, 22),
        *("export.no_notes", "export.no_totals", "export.not_grouped"),
    ),
}


def test_other_forms(tmp_path):
    for number, (name, (header, rows, fields, *_)) in enumerate(FORMS.items()):
        # Each has its own street, since two programs' identical rows are one payment.
        own = [(row[0].replace("Oak", f"Oak{number}"), *row[1:]) for row in rows]
        write_ledger(tmp_path, name, header, own, f"{39001 + 2 * number}", **fields)
    of = read(tmp_path)
    found = {
        name: (of(name)["lines"]["net_cash"], of(name)["months"], set(of(name)["said"]) - {"payments.few_lost"})
        for name in FORMS
    }
    assert found == {name: (net, {3: counted}, set(said)) for name, (_, _, _, net, counted, *said) in FORMS.items()}


def test_a_later_export_undoes_an_earlier_ones_payment_and_two_checks_are_two(tmp_path):
    header, fields = f"{MORE},N", {**STATUS, "check_number": "N"}
    write_ledger(
        tmp_path, "march", header, [(A, 900, DAY, "Issued", 1), (B, 5, DAY, "", 2), (C, 7, DAY, "", 4)], **fields
    )
    write_ledger(
        tmp_path, "april", header, [(A, 900, DAY, "Void", 1), (B, 5, DAY, "", 3), (C, -7, LATER, "", 5)], **fields
    )
    of = read(tmp_path)
    assert of("march")["fates"] == ["duplicate_across_files", "aggregated", "reversed"]
    assert of("april")["fates"] == ["void", "aggregated", "reversed"]


def test_rows_have_the_spreadsheets_numbers_and_a_wrong_option_is_refused(tmp_path):
    write_ledger(tmp_path, "a", PLAIN, [(), (f"{A}\nApt 1", 9, DAY), ("", "", ""), (B, 5, DAY)], time_zone="Mars")
    with bench(tmp_path) as workbench:
        assert [(row["source_row"], row["sheet_row"]) for row in workbench.rows("stg_ledger__rows")] == [(1, 3), (2, 5)]
        assert (
            by(workbench.rows("era_ledger_input_notices"), "condition")["export.known_options"]["severity"] == "error"
        )


@pytest.mark.parametrize("last", [["C-7"], ["C-7", "3 Oak"]])
def test_a_payment_that_is_cut_off_is_no_footer(tmp_path, last):
    write_ledger(tmp_path, "a", f"Case,{PLAIN}", [("C-6", A, 9, DAY), last])
    with pytest.raises(InputError, match="truncated"):
        read(tmp_path)


@settings(max_examples=3)
@given(
    st.lists(
        st.tuples(st.sampled_from([A, B, ""]), st.integers(-3, 4), st.sampled_from(["", "", "Void"])),
        min_size=8,
        max_size=30,
    )
)
def test_the_reconciliation_ties_to_the_cent(tmp_path_factory, entries):
    folder = tmp_path_factory.mktemp("tie")
    rows = [(home, Decimal(n * 10_001) / 100, DAY, status, f"C{abs(n)}{home}{status}") for home, n, status in entries]
    write_ledger(folder, "a", f"{MORE},Case", rows, **STATUS, case_id="Case", amount_sign="positive")
    found = read(folder)("a")
    assert found["lines"]["all_rows"] == sum(row[1] for row in rows)
    # A negative void returns earlier cash, unless it takes a void payment off the books.
    assert found["lines"]["net_cash"] == sum(
        row[1] for row, fate in zip(rows, found["fates"], strict=True) if not row[3] or (row[1] < 0 and fate != "void")
    )
    assert found["lines"]["counted"] == sum(found["months"].values())
