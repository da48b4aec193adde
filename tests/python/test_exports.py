"""Any export, by its mapping, and programs of any year."""

import gzip
import re
import zipfile
from collections import Counter
from decimal import Decimal

import duckdb
import openpyxl
import pytest
from era_world import write_reference
from support import bench, by, read_csv, write_csv

from housing_warehouse.build.check import trial_load
from housing_warehouse.common.errors import InputError
from housing_warehouse.common.workspace import open_workspace
from housing_warehouse.load.guess import to_save
from housing_warehouse.load.loader import load

MAPPING = """payment_file,field,column,value
export.csv,full_address,Property Address
export.csv,amount_of_payment,Amount Paid
export.csv,date_of_payment,Check Date
export.csv,case_id,Case #
export.csv,payee_name,Vendor
export.csv,type_of_assistance,,Rent
"""
TOTAL = sum(Decimal("500.25") + 37 * n for n in range(20))


def export_rows(year=2031):
    return [
        {
            "Case #": f"C-{7000 + n}",
            "Vendor": "Hushed Holdings LLC",
            "Property Address": f"{n + 1} Secret St, Apt {n % 3 + 1}, Columbus, OH 43215",
            "Amount Paid": f"${Decimal('500.25') + 37 * n:,}",
            "Check Date": f"1/{n + 1}/{year}",
        }
        for n in range(20)
    ]


def write_export(folder, owner="39049,", mapping=MAPPING, year=2031):
    write_csv(folder / "export.csv", export_rows(year))
    (folder / "mapping.csv").write_text(mapping)
    (folder / "whose.csv").write_text(f"payment_file,grantee_id,vintage\nexport.csv,{owner}\n")


def totals(workbench):
    rows = workbench.rows("era_county_total")
    return [(row["county_geoid"], row["sum_assistance_amount"], row["unique_assisted_addresses"]) for row in rows]


def test_a_county_program_needs_no_other_file(tmp_path):
    write_export(tmp_path, mapping=MAPPING.replace(",,Rent", ","))
    with bench(tmp_path, era_scope="own") as workbench:
        assert totals(workbench) == [("39049", TOTAL, 20)]
        assert [row["program"] for row in workbench.rows("era_county_program")] == ["own program"]
        assert [row["has_own_program"] for row in workbench.rows("dim_grantee")] == [True]
        first = workbench.rows("stg_phpdf__payments")[0]
    assert (first["case_id"], first["payee_name"]) == ("C-7000", "Hushed Holdings LLC")
    assert (first["address_line_1"], first["city_name"]) == ("1 Secret St, Apt 1", "Columbus")


def read(folder, columns="amount_of_payment"):
    with trial_load([folder]) as (intake, connection):
        intake.raise_errors()
        return connection.execute(f"select {columns} from raw.template_payments order by source_row").fetchall()


@pytest.mark.parametrize("name", ["a.parquet", "z.tsv", "a.xlsx", "a.csv.gz", "a.zip"])
def test_any_format_in_any_order(tmp_path, name):
    """The mapping is the larger file here, so it is found last."""
    rows = [list(export_rows()[0]), list(export_rows()[0].values())]
    text = "\n".join(map("\t".join, rows))
    if name.endswith("parquet"):
        names = ", ".join(f'"{name}"' for name in rows[0])
        duckdb.execute(f"copy (from (values {tuple(rows[1])}) as t({names})) to '{tmp_path / name}'")
    elif name.endswith("xlsx"):
        book = openpyxl.Workbook()
        for row in (["A title"], [], *rows):
            book.active.append(row)
        book.save(tmp_path / name)
    elif name.endswith("zip"):
        with zipfile.ZipFile(tmp_path / name, "w") as archive:
            archive.writestr("in/b.txt", text)
    else:
        (tmp_path / name).write_bytes(gzip.compress(text.encode()) if name.endswith("gz") else text.encode("utf-16"))
    mapping = MAPPING.replace("export.csv", {"a.zip": "B.txt"}.get(name, name)).replace("Amount Paid", "amount_paid ")
    (tmp_path / "m.csv").write_text(mapping + "\n" * 9000)
    assert read(tmp_path, "amount_of_payment, case_id, type_of_assistance") == [("$500.25", "C-7000", "Rent")]


@pytest.mark.parametrize(
    ("condition", "old", "new", "cause"),
    [
        ("mapping.has_columns", "Amount Paid", "Sum", 'export.csv: has no column "Sum" (for amount_of_payment)'),
        ("mapping.known_fields", "case_id", "caseid_no", 'unknown field "caseid_no". Is case_id meant?'),
        ("mapping.known_fields", "payee_name", "Case ID", "gives the field case_id twice"),
        ("mapping.known_fields", ",,Rent", ",Vendor,Rent", "type_of_assistance both a column and a value"),
        ("mapping.needed_fields", "Check Date", ",2022-01-01", "needs a column for date_of_payment"),
        ("mapping.has_file", "export.csv,case_id", "gone.csv,case_id", 'mapping.csv: maps the file "gone.csv"'),
    ],
)
def test_a_wrong_mapping_says_what_is_wrong(tmp_path, condition, old, new, cause):
    write_export(tmp_path, mapping=MAPPING.replace(old, new))
    with pytest.raises(InputError) as refusal:
        read(tmp_path)
    assert cause in str(refusal.value) and "Secret" not in str(refusal.value), condition


def test_a_changed_mapping_lands_the_file_again(tmp_path):
    write_export(tmp_path / "data")
    found = []
    with open_workspace(tmp_path / "out") as workspace:
        for mapping in (MAPPING, MAPPING.replace("Case #", "Vendor"), MAPPING.replace("Rent", "it's")):
            (tmp_path / "data/mapping.csv").write_text(mapping)
            load([tmp_path / "data"], workspace)
            with workspace.connect() as connection:
                query = "select min(case_id), min(type_of_assistance) from raw.template_payments"
                found += connection.execute(query).fetchall()
    assert found == [("C-7000", "Rent"), ("Hushed Holdings LLC", "Rent"), ("C-7000", "it's")]


def test_a_first_row_of_words_in_a_typed_list_is_no_second_header(tmp_path):
    (tmp_path / "whose.csv").write_text("payment_file,grantee_id,vintage\na.csv,OH,Home Help\nb.csv,39049\n")
    with trial_load([tmp_path]) as (intake, _):
        assert [landed.row_count for landed in intake.landed] == [2]


HOME = "12 Secret St, Columbus, OH 43215"
GUESSES = [
    {
        "Case #": ("case_id", "C-7001"),
        "Applicant DOB": (None, "4/5/1970"),
        "Application Date": (None, "1/2/2024"),
        "Landlord Address": ("payee_address", "9 Hushed Ave, Dublin, OH 43016"),
        "Landlord Name": ("payee_name", "Hushed LLC"),
        "Rental Address": ("full_address", HOME),
        "Amount Requested": (None, "900"),
        "Amount Paid": ("amount_of_payment", "$812.50"),
        "Check No": ("check_number", "40017"),
        "Check Date": ("date_of_payment", "1/9/2024"),
        "Status": ("status", "Cleared"),
        "Dr/Cr": ("debit_credit", "DR"),
        "Category": ("type_of_assistance", "Rental Arrears"),
    },
    {
        "VendorAddress": ("payee_address", "9 Hushed Ave, Dublin, OH 43016"),
        "VendorZip": (None, "43016"),
        "Street": ("address_line_1", "12 Secret St"),
        "Unit": ("address_line_2", "4B"),
        "City": ("city_name", "Columbus"),
        "ST": ("state_code", "OH"),
        "Postal Code": ("zip5", "43215"),
        "amount_of_payment": ("amount_of_payment", "812"),
        "PeriodStart": ("start_date", "2024-01-01"),
        "PeriodEnd": ("end_date", "2024-01-31"),
        "PaidOn": ("date_of_payment", "45300"),
        "Alias": (None, "Hushed"),
    },
    {
        "Paid": ("date_of_payment", "2024-01-09T00:00:00"),
        "At": ("full_address", HOME),
        "Amount": ("amount_of_payment", "8"),
    },
    {"=a": ("date_of_payment", "2024-01-09"), "b, c": ("full_address", HOME), "d": ("amount_of_payment", "812.50")},
]


@pytest.mark.parametrize("table", GUESSES)
def test_a_guess_is_printed_quotes_no_value_and_works_once_saved(tmp_path, table):
    write_csv(tmp_path / "x.csv", [{name: value for name, (_, value) in table.items()}] * 3, title="A title\n")
    with trial_load([tmp_path]) as (intake, _):
        assert not intake.landed and not intake.errors and "housing-warehouse check" in intake.unused_lines()[0]
    assert intake.guesses[0].headers == {field: name for name, (field, _) in table.items() if field}
    printed = "\n".join(to_save(intake.guesses))
    assert not any(value in printed for _, value in table.values() if len(value) > 2)
    (tmp_path / "mapping.csv").write_text(re.search(r"^payment_file,field,column\n(.+\n)+", printed, re.M)[0])
    fields = {field: value for field, value in table.values() if field}
    assert read(tmp_path, ", ".join(fields)) == [tuple(fields.values())] * 3


def test_a_row_of_values_is_never_printed_as_a_header(tmp_path):
    (tmp_path / "x.csv").write_text(f'Hushed LLC,"{HOME}",812.50,1/9/2024\n' * 3)
    with trial_load([tmp_path]) as (intake, _):
        assert "no header row" in intake.unused_lines()[0] and to_save(intake.guesses) == []


def test_real_lines_are_split_or_reported(data, tmp_path):
    places = [("Columbus", "OH", "43215"), ("St. Louis", "MO", "63101"), ("West Chester", "PA", "19380")]
    lines = [row["line"] for row in read_csv(data / "addresses/labelled_lines.csv")]
    forms = ("{}, {}, {} {}", "{}\n{} {} {}, USA", "{} {} {}  {}")
    cells = {form.format(line, *places[n % 3]): (form, places[n % 3]) for form in forms for n, line in enumerate(lines)}
    write_export(tmp_path)
    write_csv(tmp_path / "export.csv", [export_rows()[0] | {"Property Address": cell} for cell in cells])
    results = Counter()
    with bench(tmp_path) as workbench:
        for row in workbench.rows("stg_phpdf__split_addresses"):
            form, place = cells[row["full_address"]]
            assert (row["state_code"], row["zip5"]) == place[1:]
            results[form, row["city_name"] == place[0] if row["is_split"] else None] += 1
    assert [results[form, True] for form in forms[:2]] == [len(lines)] * 2
    assert results[forms[2], True] > 0.95 * len(lines) and results[forms[2], False] <= 3


def test_totals_are_not_counted_and_each_doubt_is_said(tmp_path):
    write_export(tmp_path)
    rows, blank = export_rows(), dict.fromkeys(export_rows()[0], "")
    rows[0]["Property Address"] = "1 Secret Broadway West Nowhere OH 43215"
    rows.insert(2, blank | {"Amount Paid": "1037.50"})
    rows += [blank | {"Amount Paid": "5"}, blank | {"Amount Paid": str(TOTAL + 5), "Check Date": "Grand total"}]
    write_csv(tmp_path / "export.csv", rows)
    write_csv(tmp_path / "state.csv", export_rows())
    mapping = MAPPING.replace("export.csv", "state.csv").replace("full_address", "address_line_1")
    (tmp_path / "m.csv").write_text(mapping)
    (tmp_path / "w.csv").write_text("payment_file,grantee_id,vintage\nstate.csv,ohio,era2_closeout")
    with bench(tmp_path, era_scope="own") as workbench:
        said = by(
            [*workbench.rows("era_export_input_notices"), *workbench.rows("era_ledger_input_notices")], "condition"
        )
        assert [row[:2] for row in totals(workbench)] == [("39049", TOTAL + 5)]
    assert {condition: row["file_name"] for condition, row in said.items()} == {
        **dict.fromkeys(("export.addresses_split", "export.no_totals", "export.no_bare_rows"), "export.csv"),
        **dict.fromkeys(("export.county_has_crosswalk", "export.totals_add_up"), "export.csv"),
        **dict.fromkeys(("export.line_1_is_a_street", "export.state_has_crosswalk"), "state.csv"),
        "export.own_vintage": "w.csv",
    }
    assert said["export.no_totals"]["message"].startswith("has 1 total,") and "Secret" not in str(said)


OWN_CLOSEOUT = (
    "vintage,program,file_pattern,first_valid_date,last_valid_date\nera2_closeout,ERA2,x,2021-03-01,2025-12-31"
)


@pytest.mark.parametrize(
    ("vintages", "variables", "last_date"),
    [
        ("", {"era_scope": "own"}, "2026-01-28"),
        (OWN_CLOSEOUT, {"era_scope": "own"}, "2025-12-31"),
        ("", {"era_scope": "own", "era_last_payment_date": "2023-03-31"}, "2023-03-31"),
    ],
)
def test_the_closeout_is_counted_to_its_end_unless_the_user_sets_a_date(tmp_path, vintages, variables, last_date):
    write_reference(tmp_path)
    write_export(tmp_path, "SLT-0002,era2_closeout", year=2025)
    if vintages:
        (tmp_path / "vintages.csv").write_text(vintages)
    with bench(tmp_path, **variables) as workbench:
        (submission,) = workbench.rows("era_submissions")
        assert submission["is_era"]
        fates = {row["fate"] for row in workbench.rows("era_row_fates")}
        if "era_last_payment_date" in variables:
            assert fates == {"after_last_date"}
        else:
            assert (str(submission["own_last_date"]), fates) == (last_date, {"aggregated"})
        if last_date == "2026-01-28":
            assert totals(workbench) == [("39049", TOTAL, 20)]
