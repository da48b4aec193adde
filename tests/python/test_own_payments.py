"""A grantee's own upload, in Treasury's template."""

import csv
import re
from decimal import Decimal

import openpyxl
import pytest
from era_world import payment, write_reference, write_world
from support import bench, messages, write_csv

FIELDS = [
    *("Address Line 1", "Address Line 2", "Address Line 3", "City Name", "State Code", "Zip5", "Zip4", "Payee Type"),
    *("Amount of Payment", "Date of Payment", "Type of Assistance Covered by the payment"),
    *("Start Date Covered by the Payment", "End Date Covered by the Payment"),
]
AMOUNTS = [Decimal("500.25") + 37 * n for n in range(40)]
OWNER = {"payment_file": "upload.csv", "grantee_id": "SLT-0002", "vintage": "era2_2023q4"}


def write_upload(path, change=lambda row: row):
    """45 rows, of which 5 repeat others."""
    rest = ("2022-03-01", "Financial Assistance: Rent", "2022-01-01", "2022-02-28")
    rows = [
        ["", f"{n + 1} Secret St", "", "", "Columbus", "OH", "43215", "", "Tenant", str(amount), *rest]
        for n, amount in enumerate(AMOUNTS)
    ]
    sheet = [
        ["An invented title"],
        ["OMB 1505-0270"],
        ["Label", *FIELDS],
        ["Required or Optional", *["Required"] * 13],
        ["Help Text", *["Some words,\non two lines: 5 numeric digits"] * 13],
        *rows,
        *rows[:5],
    ]
    sheet = list(map(change, sheet))
    if path.suffix == ".csv":
        with path.open("w", newline="") as file:
            csv.writer(file).writerows(sheet)
    else:
        workbook = openpyxl.Workbook()
        for row in sheet:
            workbook.active.append(row)
        workbook.save(path)


@pytest.fixture
def folder(tmp_path):
    write_reference(tmp_path)
    write_upload(tmp_path / "upload.csv")
    return tmp_path


@pytest.mark.parametrize("name", ["upload.csv", "upload.xlsx"])
def test_45_rows_with_5_repeats_give_40_addresses_and_their_dollars(tmp_path, name):
    write_reference(tmp_path)
    write_upload(tmp_path / name)
    write_csv(tmp_path / "whose.csv", [OWNER | {"payment_file": name}])
    with bench(tmp_path, era_scope="own") as workbench:
        (total,) = workbench.rows("era_county_total")
        fates = [row["total_fate"] for row in workbench.rows("payments")]
        sent = workbench.rows("era_addresses_to_geocode")
    assert (total["county_geoid"], total["unique_assisted_addresses"]) == ("39049", 40)
    assert total["sum_assistance_amount"] == sum(AMOUNTS)
    assert fates == ["aggregated"] * 40 + ["duplicate_within_file"] * 5 and len(sent) == 40


def test_help_rows_are_skipped_wherever_their_label_stands(folder):
    write_upload(folder / "upload.csv", lambda row: row[::-1])
    write_csv(folder / "whose.csv", [OWNER])
    with bench(folder) as workbench:
        assert len(workbench.rows("era_payments")) == 45


def test_end_dates_show_that_an_upload_puts_the_day_first(folder):
    def day_first(row):
        return [re.sub(r"^(\d{4})-(\d\d)-(\d\d)$", r"\3/\2/\1", cell) for cell in row]

    write_upload(folder / "upload.csv", day_first)
    write_csv(folder / "whose.csv", [OWNER])
    with bench(folder) as workbench:
        dates = [(row["payment_date"], row["first_day_covered"]) for row in workbench.rows("era_payments")]
    write_upload(folder / "upload.csv", lambda row: row)
    with bench(folder) as workbench:
        assert dates == [(row["payment_date"], row["first_day_covered"]) for row in workbench.rows("era_payments")]


@pytest.mark.condition("template_payments.has_grantee")
def test_without_its_csv_the_error_says_what_to_write(folder):
    with bench(folder) as workbench:
        said = messages(workbench, "era_export_input_notices", "error")
    assert said.startswith("upload.csv: ") and "payment_file,grantee_id,vintage" in said and "Secret" not in said


@pytest.mark.parametrize(
    ("condition", "rows", "model", "cause"),
    [
        ("user_file_actions.known_names", [OWNER | {"grantee_id": "SLT-9"}], "correction", "no grantee has the id"),
        ("", [OWNER | {"vintage": "2023"}], "correction", "no vintage is named"),
        ("", [OWNER | {"vintage": ""}], "correction", "needs a payment_file and a vintage"),
        ("", [OWNER, OWNER | {"grantee_id": "SLT-0001"}], "export", "more than one grantee"),
    ],
)
def test_a_wrong_row_is_an_error(folder, condition, rows, model, cause):
    write_csv(folder / "whose.csv", rows)
    with bench(folder) as workbench:
        assert cause in messages(workbench, f"era_{model}_input_notices", "error"), condition


def test_an_upload_stands_beside_a_phpdf_and_suggests_its_scope(folder):
    write_world(folder, [payment()], stem="ERA2_Q4_23")
    write_csv(folder / "whose.csv", [OWNER, OWNER | {"payment_file": "gone.csv"}])
    with bench(folder) as workbench:
        said = messages(workbench, "era_export_input_notices", "warning")
        assert len(workbench.rows("payments")) == 46
    assert "era_scope" in said and "is named gone.csv" in said


def test_geocodes_lead_from_an_upload_to_a_tract_table(tmp_path):
    write_reference(tmp_path)
    write_upload(tmp_path / "upload.xlsx")
    write_csv(tmp_path / "whose.csv", [OWNER | {"payment_file": "upload.xlsx"}])
    replies = [
        {"sent_street": f"{n} Secret St", "sent_city": "Columbus", "sent_state": "OH", "sent_zip5": "43215"}
        | {"match_status": "Match", "matched_address": f"{n} SECRET ST, COLUMBUS, OH, 43215", "state_fips": "39"}
        | {"county_fips": "049", "tract": "" if n == 40 else "000100" if n <= 25 else "000200"}
        for n in range(1, 41)
    ]
    write_csv(tmp_path / "replies.csv", replies)
    with bench(tmp_path, era_scope="own") as workbench:
        tracts = {row["tract_geoid"]: row["unique_assisted_addresses"] for row in workbench.rows("era_tract_total")}
        said = messages(workbench, "era_payment_notices", "warning")
    assert tracts == {"39049000100": 25, "pooled": 15}
    assert "1 rows have a stored Census reply with no tract" in said, "census_geocodes.has_tract"
