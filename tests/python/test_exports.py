"""Any export, by its mapping, and programs of any year."""

from decimal import Decimal

import duckdb
import pytest
from era_world import write_reference
from support import bench, write_csv

MAPPING = """payment_file,field,column,value
export.csv,full_address,Property Address
export.csv,amount_of_payment,Amount Paid
export.csv,date_of_payment,Check Date
export.csv,case_id,Case #
export.csv,payee_name,Vendor
export.csv,type_of_assistance,,Rent
"""
TOTAL = sum(Decimal("500.25") + 37 * n for n in range(20))


def export_rows(year=2022):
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


def write_export(folder, owner="39049,", mapping=MAPPING, year=2022):
    write_csv(folder / "export.csv", export_rows(year))
    (folder / "mapping.csv").write_text(mapping)
    (folder / "whose.csv").write_text(f"payment_file,grantee_id,vintage\nexport.csv,{owner}\n")


def totals(workbench):
    rows = workbench.rows("era_county_total")
    return [(row["county_geoid"], row["sum_assistance_amount"], row["unique_assisted_addresses"]) for row in rows]


def test_a_county_program_needs_no_other_file(tmp_path):
    write_export(tmp_path)
    with bench(tmp_path, era_scope="own") as workbench:
        assert totals(workbench) == [("39049", TOTAL, 20)]
        assert [row["program"] for row in workbench.rows("era_county_program")] == ["own program"]
        assert [row["has_own_program"] for row in workbench.rows("dim_grantee")] == [True]
        first = workbench.rows("stg_phpdf__payments")[0]
    assert (first["case_id"], first["payee_name"]) == ("C-7000", "Hushed Holdings LLC")
    assert (first["address_line_1"], first["city_name"], first["type_of_assistance"]) == (
        *("1 Secret St, Apt 1", "Columbus", "Rent"),
    )
