"""ERA cases that run from files through several models."""

import string

import pytest
from era_world import CITY, COUNTY, geocode, payment, write_world
from support import bench, by, messages, write_csv


def fates(workbench):
    rows = workbench.rows("era_payment_fates")
    return sorted((row for row in rows if row["aggregation"] == "county_total"), key=lambda row: row["source_row"])


def address_keys(folder, payments, geocodes=()):
    write_world(folder, payments, geocodes)
    with bench(folder) as workbench:
        return [row["address_key"] for row in workbench.rows("era_payments")]


def test_each_spelling_of_a_unit_is_one_address(tmp_path):
    units = ["APT 4", "Apt. 4", "#4", "UNIT 4", "SUITE 4", "apt #4", "APT4", "Apto 4", "4"]
    same = [
        *(payment("12 Oak-Hill St.", address_line_2=unit) for unit in units),
        *(payment(f"12 oak hill st, {unit}") for unit in units),
        payment("12 Oak Hill St", address_line_3="4"),
    ]
    tails = ["", " #5", " 4B", " 5A", " Lot 7", " 3rd Flr"]
    others = [
        *(payment(f"12 Oak Hill St{tail}") for tail in tails),
        *(payment("12 Oak Hill St", address_line_2="Bldg B", address_line_3=unit) for unit in "45"),
    ]
    geocodes = [geocode(f"ERA1_{n}", "12 OAK HILL ST") for n in range(1, len(same + others) + 1)]
    others += [payment(""), payment("NA")]
    keys = address_keys(tmp_path, same + others, geocodes)
    assert len(set(keys[: len(same)])) == 1 and len(set(keys)) == 1 + len(others)


def test_the_geocoded_address_outranks_the_written_one(tmp_path):
    payments = [
        payment("1 Elm Street #9"),
        payment("1 Elm", address_line_2="Apt 4"),
        payment("1 Elm St"),
        payment("1 Elmm Avenue"),
    ]
    geocodes = [geocode("ERA1_1", apt_no="4"), geocode("ERA1_2"), geocode("ERA1_3", apt_no="1SUD"), geocode("ERA1_4")]
    keys = address_keys(tmp_path, payments, geocodes)
    assert keys[0] == keys[1] != keys[2] == keys[3]


def test_each_of_the_fourteen_fields_tells_payments_apart(tmp_path):
    changes = {
        **dict.fromkeys(["address_line_1", "address_line_2", "address_line_3", "city_name", "state_code"], "2 B"),
        **dict.fromkeys(["payee_type", "type_of_assistance", "program"], "Other"),
        **dict.fromkeys(["date_of_payment", "start_date", "end_date"], "2021-07-01"),
        **dict.fromkeys(["zip5", "zip4", "amount_of_payment"], "1234"),
    }
    respelt = payment(" 1 Elm St ", amount_of_payment="$100", date_of_payment="6/1/21", address_line_2="N/A")
    one_cell = payment(zip5="43215-1234")
    write_world(
        tmp_path, [payment(), *(payment(**{name: value}) for name, value in changes.items()), respelt, one_cell]
    )
    with bench(tmp_path) as workbench:
        duplicates = [(row["source_row"], row["kept_source_row"]) for row in fates(workbench) if row["kept_source_row"]]
    assert duplicates == [(16, 1), (17, 14)]


def test_geocode_keys_are_respelt_and_never_multiply_a_payment(tmp_path):
    payments = [payment(f"{n} Elm St", development_code=f"ERA2Q42023_{n}") for n in (1, 2, 3)]
    geocodes = [geocode("ERA1_1"), geocode("ERA1_1", curcnty="041"), geocode("ERA1_VERA1_2"), geocode("ERA1_9")]
    write_world(tmp_path, payments, geocodes, stem="ERA2_Q4_23")
    with bench(tmp_path) as workbench:
        assert [row["geocoded_county"] for row in workbench.rows("era_payments")] == [39049, 39049, None]
        (counts,) = workbench.rows("era_placement")
    assert (counts["rows_without_geocode"], counts["unused_geocode_rows"]) == (1, 2)


def test_a_usps_match_needs_80_percent(tmp_path):
    geocodes = [geocode("ERA1_1", msgusps="Address match 80%"), geocode("ERA1_2", msgusps="Address match 79%")]
    write_world(tmp_path, [payment(), payment()], geocodes)
    with bench(tmp_path) as workbench:
        assert [row["geocode_status"] for row in workbench.rows("era_payments")] == ["ok", "weak_match"]


def test_a_shifted_file_is_reported_until_a_correction_repairs_it(tmp_path):
    shifted = {"address_line_3": "Columbus", "city_name": "OH", "state_code": "43215", "zip5": "", "zip4": "Tenant"}
    shifted |= {"payee_type": "100.00", "amount_of_payment": "44348.0", "date_of_payment": ""}
    write_world(tmp_path, [payment(), payment(file="b.csv", **shifted)])
    with bench(tmp_path) as workbench:
        assert "looks shifted" in messages(workbench, "era_grantee_input_notices", "warning")
    shift = {"vintage": "era1_closeout", "grantee_id": "ERA-0001", "shifted_from": "Address Line 3"}
    write_csv(tmp_path / "mine.csv", [shift])
    with bench(tmp_path) as workbench:
        assert workbench.rows("era_grantee_input_notices") == []
        assert fates(workbench)[1]["fate"] == "duplicate_across_files"


def test_an_unknown_name_is_reported_until_an_alias_places_it(tmp_path):
    write_world(tmp_path, [payment(grantee="Franklyn County"), payment("2 Oak St", grantee="Franklyn County")])
    with bench(tmp_path) as workbench:
        (row,) = workbench.rows("era_unmatched_names")
    assert (row["row_count"], row["amount"]) == (2, None) and row["nearest_grantees"].startswith(COUNTY)
    with bench(tmp_path, era_min_addresses=2) as workbench:
        assert '2 rows and 200.00 dollars of "Franklyn County"' in messages(workbench, "era_payment_notices", "warning")
    write_csv(tmp_path / "mine.csv", [{"alias": "Franklyn County", "state": "OH", "grantee_id": "SLT-0002"}])
    with bench(tmp_path) as workbench:
        assert {row["grantee_id"] for row in fates(workbench)} == {"ERA-0002_SLT-0002"}


def test_an_address_in_the_name_column_is_not_published(tmp_path):
    write_world(tmp_path, [payment(grantee="77 Secret Lane")])
    with bench(tmp_path) as workbench:
        shown = [workbench.rows(name) for name in ("era_unmatched_names", "era_grantee_input_notices")]
    assert all(shown) and "Secret" not in str(shown)


def test_a_users_vintage_and_dropped_file(tmp_path):
    write_world(
        tmp_path, [payment(grantee=CITY, file="it's {{ old }}.csv"), payment(grantee=CITY)], stem="ERA2_Q2_2024"
    )
    with bench(tmp_path) as workbench:
        assert "ERA2_Q2_2024.csv: its name gives no vintage" in messages(workbench, "era_file_input_notices", "error")
    dates = {"first_valid_date": "3/1/2021", "last_valid_date": "2024-06-30"}
    write_csv(tmp_path / "v.csv", [{"vintage": "new", "program": "ERA 2", "file_pattern": "ERA2_Q2_2024", **dates}])
    drop = {"vintage": "new", "submission_file": "it's {{ old }}.csv", "grantee_id": "SLT-0003", "file_action": "drop"}
    write_csv(tmp_path / "d.csv", [drop])
    with bench(tmp_path) as workbench:
        assert workbench.rows("era_correction_input_notices") == []
        assert [(row["vintage"], row["fate"]) for row in fates(workbench)] == [
            ("new", "dropped_file"),
            ("new", "grantee_not_included"),
        ]


@pytest.mark.parametrize(
    ("change", "cause"),
    [({"grantee_id": "SLT-9"}, "no grantee"), ({"vintage": "x"}, "no vintage"), ({"file_action": "burn"}, "drop or")],
)
def test_a_wrong_correction_is_an_error(tmp_path, change, cause):
    write_world(tmp_path, [payment()])
    sound = {"vintage": "era1_closeout", "submission_file": "a.csv", "grantee_id": "ERA-0001", "file_action": "drop"}
    write_csv(tmp_path / "mine.csv", [sound | change])
    with bench(tmp_path) as workbench:
        assert cause in messages(workbench, "era_correction_input_notices", "error")


def test_unreadable_values_are_counted_and_not_quoted(tmp_path):
    write_world(tmp_path, [payment(), payment(amount_of_payment="9 Secret Rd"), payment(date_of_payment="31/12/2021")])
    with bench(tmp_path) as workbench:
        said = messages(workbench, "era_payment_notices", "warning")
        checks = by(workbench.rows("era_grantee_checks"), "check_name", "status")
    assert "ERA1_final_report.csv: column Amount of Payment has 1 unreadable value, first in data row 2." in said
    assert "Date of Payment has 1" in said and "Secret" not in said
    assert checks["amount", "unreadable"]["row_count"] == 1


def test_one_phpdf_in_two_forms_is_refused(tmp_path):
    payments = [payment(), payment(file="b.csv")]
    write_world(tmp_path, payments)
    write_csv(tmp_path / "ERA1_final_report.tsv", payments, delimiter="\t")
    with bench(tmp_path) as workbench:
        assert "two forms" in messages(workbench, "era_file_input_notices", "error")


def test_an_unreadable_geocode_is_reported(tmp_path):
    write_world(tmp_path, [payment(), payment()], [geocode("ERA1_1"), geocode("ERA1_2", place="18,000")])
    with bench(tmp_path) as workbench:
        said = messages(workbench, "era_payment_notices", "warning", "phpdf_geocodes.readable")
    assert said == "ERA1_final_report_geocodes.csv: column PLACE has 1 unreadable value, first in data row 2."


def test_no_break_spaces_and_split_accents_change_no_payment(tmp_path):
    write_world(tmp_path, [payment("1 Peña St"), payment("1\u00a0Pen\u0303a St"), payment("1 PeÃ±a St")])
    with bench(tmp_path) as workbench:
        assert [row["kept_source_row"] for row in fates(workbench)] == [None, 1, 1]


def test_a_released_month_written_day_first_is_refused(tmp_path):
    figures = {"sum_assistance_amount": 1, "unique_assisted_addresses": 11}
    write_csv(tmp_path / "m.csv", [{"county_geoid_coalesced": "01001", "month_of_payment": "1/11/2021", **figures}])
    with bench(tmp_path) as workbench:
        assert "month_of_payment has 1 unreadable" in messages(workbench, "era_value_input_notices", "error")


def test_streets_that_differ_in_every_eighth_letter_are_different_addresses(tmp_path):
    """DuckDB's own hash gives these 676 texts no more than 256 values."""
    streets = [f"1234 OA{a} HILL S{b} RD" for a in string.ascii_uppercase for b in string.ascii_uppercase]
    payments = [payment(street, file=f"{street}.csv", development_code=street) for street in streets]
    write_world(tmp_path, payments, [geocode(street, street) for street in streets])
    with bench(tmp_path) as workbench:
        rows = workbench.rows("era_payments")
    for column in ("address_key", "geocode_id", "submission_id", "fingerprint"):
        assert len({row[column] for row in rows}) == len(rows) == len(streets), column


def test_a_tract_is_read_in_each_spelling_and_only_within_a_county(tmp_path):
    tracts = ["010102", "10102", "10102.0", "0101.02", "000000", "", "39049010102"]
    geocodes = [geocode(f"ERA1_{n}", tract=tract) for n, tract in enumerate(tracts, 1)]
    write_world(tmp_path, [payment()] * 8, [*geocodes, geocode("ERA1_8", curcnty="999", tract="010102")])
    with bench(tmp_path) as workbench:
        assert [row["tract_geoid"] for row in workbench.rows("payments")] == ["39049010102"] * 4 + [None] * 4
        assert "TRACT has 1 unreadable value" in messages(
            workbench, "era_payment_notices", "warning", "phpdf_geocodes.readable"
        )


def test_an_unknown_type_is_counted_and_not_quoted(tmp_path):
    write_world(tmp_path, [payment(), payment(type_of_assistance="Rent for Secret Lane"), payment(payee_type="NA")])
    with bench(tmp_path) as workbench:
        said = messages(workbench, "era_payment_notices", "warning")
        types = [(row["payee_type"], row["assistance_type"]) for row in workbench.rows("payments")]
    assert "0 payee types and 1 assistance types are not in the seed" in said and "Secret" not in said
    assert types == [("Tenant", "rent"), ("Tenant", None), (None, "rent")]


@pytest.mark.parametrize(
    ("condition", "changes", "geocoded_zip", "severity", "cause"),
    [
        ("phpdf_payments.program_fits_name", {"program": "ERA 2"}, "43215", "error", "says the other program"),
        ("phpdf_payments.dates_fit_vintage", {"date_of_payment": "2023-02-01"}, "43215", "warning", "another vintage"),
        ("phpdf_payments.has_amounts", {"amount_of_payment": "Tenant"}, "43215", "warning", "no amount"),
        ("phpdf_geocodes.same_homes", {}, "90210", "error", "another PHPDF"),
    ],
)
def test_a_payment_file_must_fit_its_name_and_geocodes(tmp_path, condition, changes, geocoded_zip, severity, cause):
    geocodes = [geocode(f"ERA1_{n}", std_zip5=geocoded_zip) for n in range(1, 101)]
    write_world(tmp_path, [payment(f"{n} Elm St", **changes) for n in range(100)], geocodes)
    with bench(tmp_path) as workbench:
        (notice,) = workbench.rows("era_content_input_notices")
    assert notice["severity"] == severity and cause in notice["message"], condition
