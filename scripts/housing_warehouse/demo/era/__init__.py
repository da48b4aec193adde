"""Synthetic ERA input of any size: five PHPDFs, their geocodes, and the public files that go with them."""

from pathlib import Path

from housing_warehouse.common.sql import Connection
from housing_warehouse.demo.base import run_script, save
from housing_warehouse.demo.era.public_files import write_public_files

_HERE = Path(__file__).parent
_PAYMENT = """
    address_line_1 as "Address Line 1", address_line_2 as "Address Line 2", address_line_3 as "Address Line 3",
    city_name as "City Name", state_code as "State Code", zip5 as "Zip5", zip4 as "Zip4", payee_type as "Payee Type",
    amount_of_payment as "Amount of Payment", date_of_payment as "Date of Payment",
    type_of_assistance as "Type of Assistance", start_date as "Start Date", end_date as "End Date",
    submission_file as "File", program as "Program", recipient_name as "Recipient Name",
    recipient_state as "Recipient State", recipient_type as "Recipient Type"
"""
_ERA2 = 'era2_id as "SLT Application Number"'
_GEOCODE = """
    std_addr as STD_ADDR, apt_no as APT_NO, std_st as STD_ST, std_zip5 as STD_ZIP5, state_fips as STATE{0},
    curcnty as CURCNTY, curcnty_nm as CURCNTY_NM, curcosub as CURCOSUB, curcosub_nm as CURCOSUB_NM,
    place as PLACE{0}, place_nm as PLACE_NM{0}, tract as TRACT{0}, lat as LAT, lon as LON, msg as MSG{0},
    msgusps as MSGUSPS
"""
_USERKEYS = f"row_key::varchar as OID, development_code as USERKEYS, {_GEOCODE.format('')}"
_Q4_KEYS = f"""
    row_key::varchar as OID, if(row_key % 20 = 0, 'ERA1_VERA1_', 'ERA1_') || row_key as development_code,
    {_GEOCODE.format("2KY")}
"""
_SEPARATE = f"row_key::varchar as id, {_PAYMENT}, development_code"
_INLINE = f"{_PAYMENT}, {_ERA2}, {_GEOCODE.format('2KY')}"
#: Vintage, then the stem of its file names, its payment columns, and its geocode file's columns.
_LAYOUTS = {
    "era1_closeout": ("ERA1_final_report", _SEPARATE, _USERKEYS),
    "era2_2023q4": ("ERA2_Q4_23", f"{_SEPARATE}, {_ERA2}", _Q4_KEYS),
    "era2_2023q2": ("ERA2_Q2_2023", _INLINE, None),
    "era2_2023q1": ("ERA2_Q1_2023", _INLINE, None),
    "era2_reachback": ("ERA2_Q1-Q4_23", f"{_SEPARATE}, {_ERA2}", _USERKEYS),
}


def write_era(connection: Connection, folder: Path, payment_rows: int, suffix: str = "csv") -> None:
    """Leaves the tables `planted_fates`, `planted_payments` and `grantees` behind, to check a build against."""
    options = "format parquet" if suffix == "parquet" else "header"
    connection.execute("set variable payment_rows = ?::bigint", [payment_rows])
    run_script(connection, _HERE / "places.sql")
    connection.execute("set variable home_count = size_of('era1_closeout') // 3 + size_of('era2_2023q4') // 3 + 2")
    run_script(connection, _HERE / "homes.sql")
    for vintage, (stem, payments, geocodes) in _LAYOUTS.items():
        connection.execute("set variable vintage = ?", [vintage])
        connection.execute("set variable payment_count = size_of(getvariable('vintage'))")
        for script in ("payments", "rows", "submissions", "planted"):
            run_script(connection, _HERE / f"{script}.sql")
        query = f"select {payments} from phpdf order by grantee, part, row_key"
        save(connection, query, folder / f"synthetic_{stem}_payments.{suffix}", options)
        if geocodes:
            query = f"select {geocodes} from phpdf where not lacks_geocode_row order by hash(row_key)"
            save(connection, query, folder / f"synthetic_{stem}_geocodes.{suffix}", options)
    run_script(connection, _HERE / "reference.sql")
    write_public_files(connection, folder)
