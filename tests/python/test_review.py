"""The holder's private review, and the warnings that account for a file's rows."""

import codecs
import random
from datetime import date, timedelta

import duckdb
from era_world import COUNTY, STATE, in_template, payment, write_crosswalk, write_reference, write_world
from harness import Workbench
from hypothesis import given, settings
from hypothesis import strategies as st
from support import as_published, bench, read_csv, write_csv

from housing_warehouse.common.workspace import open_workspace
from housing_warehouse.publish.review import write_review
from housing_warehouse.terminal.account import account

FIELDS = {
    **{"case_id": "", "payee_name": "Hushed Holdings", "address_line_1": "1 Elm St", "address_line_2": ""},
    **{"city_name": "Columbus", "state_code": "OH", "zip5": "43215", "payee_type": "Landlord"},
    **{"type_of_assistance": "Rent", "amount_of_payment": "900", "date_of_payment": "2022-03-05"},
    **{"start_date": "2022-03-01", "end_date": "2022-03-31"},
}
NO_PERIOD = {"start_date": "", "end_date": ""}


def row(case_id, street, **changes):
    return FIELDS | {"case_id": case_id, "address_line_1": street} | changes


def write_exports(folder, **files):
    """Each keyword is a file's name, with its grantee's id and its rows."""
    write_reference(folder)
    mapping, owners = [], []
    for name, (grantee_id, rows) in files.items():
        write_csv(folder / f"{name}.csv", rows)
        mapping += [{"payment_file": f"{name}.csv", "field": field, "column": field} for field in FIELDS]
        owners.append({"payment_file": f"{name}.csv", "grantee_id": grantee_id, "vintage": "era2_2023q4"})
    write_csv(folder / "mapping.csv", mapping)
    write_csv(folder / "whose.csv", owners)
    write_crosswalk(folder, [("43215", "OH", "39049", 1), ("43015", "OH", "39041", 1)])


def warnings(workbench):
    return {(each["file_name"], each["condition"]): each["message"] for each in workbench.rows("era_review_notices")}


def month(number, last_day):
    first, following = (date(2022 + (n - 1) // 12, (n - 1) % 12 + 1, 1) for n in (number, number + 1))
    return {"date_of_payment": first, "start_date": first, "end_date": following - timedelta(last_day)}


def test_planted_double_payments_are_found_and_nothing_else(tmp_path):
    innocent = [
        *(row("year", "1 Elm St", **month(n, 1)) for n in range(1, 13)),
        *(row("touching", "2 Elm St", **month(n, 0)) for n in range(1, 13)),
        *(row("no period", "3 Elm St", **month(n, 0) | NO_PERIOD) for n in range(1, 13)),
        *(row("late", "4 Elm St", **month(n, 1) | {"date_of_payment": "2022-07-01"}) for n in range(1, 7)),
        *(row("kinds", "5 Elm St", type_of_assistance=kind) for kind in ("Rent", "Utilities", "Deposit", "Fees")),
        *(row("more kinds", "6 Elm St", type_of_assistance=kind, **NO_PERIOD) for kind in ("Rent", "Utilities")),
        *(row("refunds", "7 Elm St", amount_of_payment=amount) for amount in ("900", "-900", "-900", "0")),
        *(row(unit, "8 Elm St", address_line_2=unit) for unit in ("Apt 1", "Apt 2")),
        *(row("", "") for _ in range(2)),
        row("one town", "9 Elm St"),
        row("another", "9 Elm St", zip5="43015"),
        *(row("top-up", "10 Elm St", amount_of_payment=amount) for amount in (900, 50)),
        *(row("two bills", "20 Elm St", type_of_assistance="Utilities", payee_name=name) for name in ("Gas", "Water")),
    ]
    planted = {
        "exact": (row("", "11 Oak St"), {}),
        "exact, no period": (row("", "12 Oak St", **NO_PERIOD), {}),
        "respelt": (row("", "13 North Oak Street Apt 4"), {"address_line_1": "#4, 13 n. oak st"}),
        "arrears": (row("", "19 Oak St"), {"type_of_assistance": "Rent Arrears", "date_of_payment": "2022-05-01"}),
        "typo": (row("", "21 Oak St"), {"address_line_1": "21 Oka St"}),
        "days apart": (row("", "14 Oak St", **NO_PERIOD), {"date_of_payment": "2022-03-12"}),
        "overlap": (
            row("", "15 Oak St"),
            {"start_date": "2022-03-15", "end_date": "2022-05-14", "amount_of_payment": 700},
        ),
        "one period": (row("", "16 Oak St"), {"date_of_payment": "2022-03-06", **NO_PERIOD}),
        "other file": (row("", "17 Oak St"), {}),
        "other grantee": (row("", "18 Oak St"), {"date_of_payment": "2022-06-01"}),
    }
    firsts = [first | {"case_id": name} for name, (first, _) in planted.items()]
    seconds = [first | changes | {"case_id": name} for name, (first, changes) in planted.items()]
    rows = [*innocent, *firsts, *seconds[:-2]]
    random.Random(1).shuffle(rows)
    write_exports(tmp_path, a=("SLT-0002", rows), b=("SLT-0002", seconds[-2:-1]), c=("SLT-0001", seconds[-1:]))
    with bench(tmp_path, era_scope="own") as workbench:
        pairs = workbench.rows("possible_double_payments")
    assert sorted((pair["case_id"], pair["other_case_id"]) for pair in pairs) == sorted(
        zip(planted, planted, strict=True)
    )
    assert all(rows[pair["other_source_row"] - 1]["case_id"] == pair["case_id"] for pair in pairs)
    removed = {pair["case_id"] for pair in pairs if not (pair["is_counted"] and pair["other_is_counted"])}
    assert removed == {"exact", "other file"}
    assert "paid 7 days apart" in next(pair["reason"] for pair in pairs if pair["case_id"] == "days apart")


def matching(payments, **variables):
    """The rule alone, on a query that gives payment_id, amount, payment_date, start_date and end_date."""
    with duckdb.connect() as connection:
        connection.execute(f"""create table era_reviewed_payments as
            select *, payment_id as fingerprint, 1::ubigint as home_id, 'rent' as kind, end_date as last_day,
                1 as months, false as is_utility, 'ok' as address_status, null::text as payee, null::text as case_key,
                null::text as unit, null::text as street, null::text as check_number
            from ({payments})""")
        return {
            (pair["later_id"], pair["earlier_id"])
            for pair in Workbench(connection, variables).rows("era_matching_payments")
        }


@settings(max_examples=20)
@given(st.lists(st.tuples(st.integers(0, 200), st.integers(1, 40), st.integers(1, 3)), min_size=1, max_size=12))
def test_a_payment_is_listed_just_when_its_period_overlaps_an_earlier_one(periods):
    values = ", ".join(
        f"({n}, {amount}, date '2022-01-01', date '2022-01-01' + {start}, date '2022-01-01' + {start + days})"
        for n, (start, days, amount) in enumerate(periods)
    )
    pairs = matching(f"from (values {values}) as t(payment_id, amount, payment_date, start_date, end_date)")
    nights = [set(range(start, start + days)) for start, days, _ in periods]
    truth = {(a, b) for a in range(len(nights)) for b in range(a) if nights[a] & nights[b]}
    assert pairs <= truth and {later for later, _ in pairs} == {later for later, _ in truth}


def test_ten_thousand_payments_at_one_address_give_fewer_pairs_than_that():
    days = "date '2022-01-01' as payment_date, null::date as start_date, null::date as end_date"
    alike = matching(f"select range as payment_id, 900 as amount, {days} from range(10000)")
    assert len(alike) == 9_999
    planted = matching(f"select range as payment_id, 9000 + range % 9900 as amount, {days} from range(10000)")
    assert planted == {(9_900 + n, n) for n in range(100)}


FAULTS = [
    ({"address_line_1": ""}, "address_line_1", "missing", True),
    ({"address_line_1": "PO Box 7"}, "address_line_1", "post office box", True),
    ({"address_line_1": "Elm Street"}, "address_line_1", "house number", True),
    ({"zip5": "4321x"}, "zip5", "cannot be read", False),
    ({"zip5": "99999"}, "zip5", "crosswalk", False),
    ({"state_code": "IN"}, "state_code", "Postal Service", False),
    ({"amount_of_payment": "nine"}, "amount_of_payment", "cannot be read", False),
    ({"amount_of_payment": "-900"}, "amount_of_payment", "negative", False),
    ({"amount_of_payment": ""}, "amount_of_payment", "missing", False),
    ({"date_of_payment": "soon"}, "date_of_payment", "cannot be read", True),
    ({"date_of_payment": "2012-03-05"}, "date_of_payment", "before", True),
    ({"end_date": "2022-02-28"}, "end_date", "ends before", True),
    ({"start_date": ""}, "start_date", "missing", True),
]


def test_each_fault_is_listed_once_with_its_case_and_the_dollars_add_up(tmp_path):
    rows = [row(f"C{n}", f"{n + 1} Elm St", payee_type="", **fault[0]) for n, fault in enumerate(FAULTS)]
    rows += [row("sound", f"{n} Oak St", payee_type="", type_of_assistance="Deposit") for n in (1, 2, 3)]
    write_exports(tmp_path, a=("SLT-0001", rows))
    with bench(tmp_path, era_scope="own") as workbench:
        listed = workbench.rows("rows_to_fix")
        by_fate, by_zip = workbench.rows("dollars_by_fate"), workbench.rows("dollars_by_zip")
    on_rows = [each for each in listed if each["source_row"]]
    for n, (each, (_, field, words, is_counted)) in enumerate(zip(on_rows, FAULTS, strict=True)):
        assert (each["source_row"], each["case_id"], each["field"]) == (n + 1, f"C{n}", field)
        assert words in each["problem"] and each["is_counted"] == is_counted, each
    remarks = {(each["field"], each["written_value"]) for each in listed if not each["source_row"]}
    assert remarks == {("payee_type", None), ("type_of_assistance", "Deposit")} and len(listed) == len(FAULTS) + 2
    for table in (by_fate, by_zip):
        assert (sum(each["row_count"] for each in table), sum(each["amount"] for each in table)) == (16, 12 * 900)
    assert {each["zip5"]: each["counted_amount"] for each in by_zip} == {"43215": 10 * 900, "99999": 0, None: 0}


def test_the_files_open_in_a_spreadsheet_and_go_when_the_scope_changes(tmp_path):
    cases = ["=1+1", "@cmd", "00123", "3-14", "1234567890123456", 'Peña, "Jo"\nB']
    rows = [row(case, f"{n} Elm St", zip5="02134", amount_of_payment="-5") for n, case in enumerate(cases, 1)]
    write_exports(tmp_path / "data", a=("SLT-0002", rows))
    with (tmp_path / "data/mapping.csv").open("a", newline="") as mapping:
        mapping.write("a.csv,amount_sign,positive\r\n")
    folder = tmp_path / "out/private/review"
    with bench(tmp_path / "data", era_scope="own") as workbench:
        with open_workspace(tmp_path / "out") as workspace:
            write_review(as_published(workbench, is_synthetic=True), workspace)
        listed = [each for each in read_csv(folder / "rows_to_fix.csv") if each["problem_id"] == "amount_negative"]
        assert [each["case_id"] for each in listed] == [*(f"'{case}" for case in cases[:-1]), cases[-1]]
        assert listed[0]["amount"] == "-5.00" and read_csv(folder / "dollars_by_zip.csv")[0]["zip5"] == "'02134"
        assert all(path.read_bytes().startswith(codecs.BOM_UTF8) for path in folder.glob("*.csv"))
        assert not any(path.stat().st_mode & 0o077 for path in (folder, *folder.iterdir()))
        assert len(list(folder.glob("*.csv"))) == 5 and (folder / "SYNTHETIC.txt").exists()

        (folder / "my notes.csv").touch()
        with open_workspace(tmp_path / "out") as workspace:
            (said,) = account(write_review(as_published(workbench, scope="all"), workspace))
    assert [path.name for path in folder.iterdir()] == ["my notes.csv"]
    assert said.startswith("Counted 0 of 6 payment rows. Left out: 6 because the amount is negative")
    assert "$" not in said


def test_a_file_is_warned_of_its_losses_and_of_its_addresses(tmp_path):
    def homes(street, count, **changes):
        return [row("", f"{n + 1} {street} St", **changes) for n in range(count)]

    offices = [row("", f"{n % 12 + 1} Office Rd", amount_of_payment=900 + 50 * (n // 120)) for n in range(240)]
    files = {
        "fifth": homes("Ash", 16) + homes("Ash", 4),
        "more": homes("Birch", 15) + homes("Birch", 5),
        "typo": homes("Cedar", 20) + homes("Dale", 1, amount_of_payment="900000"),
        "no_period": homes("Fir", 20, **NO_PERIOD),
        "offices": offices,
        "elsewhere": homes("Gum", 20) + homes("Hill", 1, zip5="43015"),
        "lump": [row("one", "1 Ivy St", amount_of_payment=900 + n) for n in range(12)],
    }
    write_exports(tmp_path, **{name: ("SLT-0002", rows) for name, rows in files.items()})
    with bench(tmp_path, era_scope="own", era_amount_limit=50_000) as workbench:
        said = warnings(workbench)
        workbench.connection.execute("update era_published_fates set amount = 7; drop table era_review_notices")
        quoting_the_ledger = [key for key, message in warnings(workbench).items() if "($7.00)" in message]
    # The duplicates of two files share a row of the ledger, so neither's dollars can be given.
    assert quoting_the_ledger == [("typo.csv", "payments.few_lost")]
    expected = {
        ("more.csv", "payments.few_lost"): "it loses 5 of its 20 rows as duplicate_within_file",
        ("typo.csv", "payments.few_lost"): "The amount is above the limit.",
        (
            "no_period.csv",
            "payments.testable",
        ): "20 of 20 rows that cannot be tested for duplicates, for lack of start_date",
        ("offices.csv", "payments.few_lost"): "216 of its 240 rows",
        ("offices.csv", "payments.home_addresses"): "payees' addresses",
        ("elsewhere.csv", "payments.zip_in_county"): "1 row counted in the grantee's county",
    }
    assert said.keys() == expected.keys()
    assert all(words in said[key] and "$" not in said[key] for key, words in expected.items()), said


def test_a_phpdf_gets_one_warning_of_a_kind_and_it_names_the_worst_upload(tmp_path):
    rows = [payment(f"{n % 2 + 1} Ash St", COUNTY, "worst.csv") for n in range(60)]
    rows += [payment(f"{n % 10 + 1} Birch St", STATE, "bad.csv") for n in range(40)]
    rows += [payment("1 Cedar St", COUNTY, "tiny.csv") for _ in range(4)]
    write_world(tmp_path, rows)
    with bench(tmp_path) as workbench:
        said = warnings(workbench)["ERA1_final_report.csv", "payments.few_lost"]
    assert said.startswith('the upload "worst.csv" of ERA-0002_SLT-0002, the worst of 2, loses 58 of its 60 rows')


def test_a_file_of_which_nothing_counts_gets_its_rows_dollars_and_cause(tmp_path):
    """The ZIP code at the border lies in Ohio and in Indiana, and its post office is in Indiana."""
    data, place = tmp_path / "data", {"amount_of_payment": 1000, "date_of_payment": "2022-06-01"}
    border = [payment(f"{n} Edge Rd", state_code=state, zip5="47001", **place) for n, state in ((1, "OH"), (2, "IN"))]
    island = [payment(f"{n} Calle Sol", state_code="PR", zip5="00901", **place) for n in range(1, 13)]
    owners = []
    for name, grantee, rows in (("border.csv", "SLT-0001", border), ("island.csv", "SLT-0005", island)):
        write_csv(data / name, [in_template(each) for each in rows])
        owners.append({"payment_file": name, "grantee_id": grantee, "vintage": "era2_2023q4"})
    write_csv(data / "whose.csv", owners)
    write_reference(data, [("Government of Puerto Rico", "Territory", "Puerto Rico")])
    write_crosswalk(data, [("47001", "IN", "18029", 0.97), ("47001", "IN", "39061", 0.03), ("00901", "PR", "72127", 1)])
    with bench(data, era_scope="own") as workbench:
        notices = [f"{each['file_name']}: {each['message']}" for each in workbench.rows("era_review_notices")]
        ledger = {f"${each['amount']:,}" for each in workbench.rows("era_row_ledger") if each["amount"]}
        with open_workspace(tmp_path / "out") as workspace:
            summary = account(write_review(as_published(workbench), workspace))
    assert summary[0].startswith("Counted 0 of 14 payment rows.") and len(notices) == 3 and "$1,000.00" not in ledger
    for file, cause, rows, dollars in (
        ("border.csv", "outside the grantee's area", 1, "$1,000.00"),
        ("border.csv", "Postal Service", 1, "$1,000.00"),
        ("island.csv", "is a territory", 12, "$12,000.00"),
    ):
        (notice,) = (each for each in notices if cause in each)
        assert notice.startswith(f"{file}: it loses {rows} of") and (dollars in notice) == (dollars in ledger)
        assert any(f"({rows} row" in line and dollars in line and cause in line for line in summary)
