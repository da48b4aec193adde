"""Twelve invented payments of March 2025, in each shape that an accounting system gives them."""

import csv
from datetime import date
from itertools import cycle

import openpyxl

AMOUNTS = [600 + 25 * n for n in range(12)]
TOTAL = sum(AMOUNTS)
MAPPING = {
    "full_address": "Rental Address",
    "amount_of_payment": "Amount",
    "date_of_payment": "Check Date",
    "case_id": "Case",
    "payee_name": "Payee",
}
AMOUNT_FORMS = ("USD {:,.2f}", "$ {:,.2f} ", "{:.4f}", "$+{}", "{:,.2f} USD", "+{:013.2f}", '="{:.2f}"', "'{:.2f}")
AMOUNT_FORMS += ("{:.2f} DR", "${:,}", "{:.3E}", " {:,.2f} ")
DATE_FORMS = ("3/%d/%y", "%d-MAR-%y", "%dMAR%Y", "%Y %b %d %I:%M:%S %p", "%B %d, %Y", "%a, %b %d, %Y", "%m.%d.%Y")
DATE_FORMS += ("%Y%m%d", "3/%d/%Y, 4:05 PM", "%b %d %Y %I:%M%p", "%Y-%m-%d %H:%M:%S.000", "3/%d/%Y 0:00")


def payments(block):
    """Each block has homes and cases of its own, since two programs' identical rows are one payment."""
    return [
        {
            "Case": f"K{block}-{n}",
            "Payee": ("Heron Lets", "Wren Estates", "Tern Flats")[n // 4],
            "Rental Address": f"{100 * block + n} Mill Rd Unit {n + 1}, Dayton, OH 45402",
            "Amount": amount,
            "Check Date": f"3/{n + 8}/2025",
        }
        for n, amount in enumerate(AMOUNTS)
    ]


def put(rows, column, values):
    return [row | {column: value} for row, value in zip(rows, cycle(values))]


def table(rows):
    return [list(rows[0]), *(list(row.values()) for row in rows)]


def with_amounts(rows, columns):
    """Other columns in place of Amount."""
    return table([{name: row[name] for name in row if name != "Amount"} | columns(n) for n, row in enumerate(rows)])


def by_payee(rows):
    return [(rows[n : n + 4], sum(AMOUNTS[n : n + 4])) for n in (0, 4, 8)]


def amount_forms(rows):
    """Twice the usual amounts, so that they have thousands to separate."""
    return table(put(rows, "Amount", [form.format(2 * n) for form, n in zip(AMOUNT_FORMS, AMOUNTS, strict=True)]))


def date_forms(rows):
    return table(put(rows, "Check Date", [date(2025, 3, n).strftime(form) for n, form in enumerate(DATE_FORMS, 9)]))


def void_parentheses(rows):
    reversals = [row | {"Amount": f"(${row['Amount']}.00)", "Check Date": "3/24/2025"} for row in rows[:2]]
    return table(rows + reversals + put(rows[:2], "Check Date", ["3/27/2025"]))


def dated_subtotals(rows):
    """No day is above 12, so the order of day and month is in doubt too."""
    lines = table(rows)[:1]
    for day, (batch, total) in enumerate(by_payee(rows), 4):
        lines += table(put(batch, "Check Date", [f"3/{day}/2025"]))[1:]
        lines.append(["", "Batch total", "", total, f"3/{day}/2025"])
    return lines


def duplicate_headers(rows):
    """The tenant's address, and then the landlord's under the same names."""
    lines = [["Tenant", "Address", "City", "Zip", "Landlord", "Address", "City", "Zip", "Amount", "Check Date"]]
    for _, payee, home, *paid in table(rows)[1:]:
        lines.append(["J. Doe", home.split(",")[0], "Dayton", 45402, payee, "1 Bank Sq", "Xenia", 45385, *paid])
    return lines


def quickbooks_by_vendor(rows):
    lines = [["Invented Fund"], ["Transaction List by Vendor"], ["March 2025"], []]
    lines.append(["", "Date", "Transaction Type", "Num", "Memo/Description", "Amount"])
    # The total of a vendor with one check equals that check.
    for payee, group in (("Heron Lets", rows[:6]), ("Wren Estates", rows[6:7]), ("Tern Flats", rows[7:])):
        lines.append([payee])
        lines += [["", day, "Check", 3000 + amount, home, amount] for _, _, home, amount, day in table(group)[1:]]
        lines.append([f"Total for {payee}", *[""] * 4, f"${sum(row['Amount'] for row in group):,.2f}"])
    lines += [["TOTAL", *[""] * 4, f"${TOTAL:,.2f}"], [], ["Cash Basis Friday, April 4, 2025 02:30 PM GMT-04:00"]]
    return [line + [""] * (6 - len(line)) for line in lines]


def quickbooks_negative(rows):
    lines = [["", "Check", day, payee, home, f"-{amount}.00"] for _, payee, home, amount, day in table(rows)[1:]]
    return [["", "Type", "Date", "Name", "Memo/Description", "Amount"], *lines]


def repeated_headers(rows):
    lines = []
    for number, (page, total) in enumerate(by_payee(rows), 1):
        lines += [["Checks paid", "", "", "", f"Page {number} of 3"], *table(page), ["", "", "Page total", total, ""]]
    return lines


def salesforce_by_home(rows):
    """Each home is paid in April too, and only its first row names it."""
    lines = [[], ["Aid by home"], ["As of 2025-05-02 14:30:00"], [], ["Filtered By"], ["Show: All cases"], []]
    lines.append(["Rental Address  ↑", None, "Case", "Payee", "Check Date", "Amount"])
    for case, payee, home, amount, day in table(rows)[1:]:
        lines += [[home, None, case, payee, day, amount], [None, None, case, payee, f"4{day[1:]}", amount]]
        lines += [["Subtotal", "Sum", None, None, None, 2 * amount], [None, "Count", 2]]
    lines += [["Total", "Sum", None, None, None, 2 * TOTAL], [None, "Count", 24], [], ["Do not distribute"]]
    return [[None, *line] for line in lines]


def salesforce_footer(rows):
    homes = [row["Rental Address"].replace(" Unit", "\nUnit").replace(", ", "\n", 1) for row in rows]
    footer = ("Aid paid", "Copyright (c) 2025, all rights reserved", "Generated By:  J. Doe  4/4/2025 2:30 PM", "Fund")
    return [*table(put(rows, "Rental Address", homes)), [], [], *([line] for line in footer)]


def check_amount_per_line(rows):
    """A payee's four lines are one check, and each repeats its whole amount."""
    checks = [{"Check Number": 71 + n, "Check Date": f"3/{14 + n}/2025"} for n in range(3)]
    totals = [total for _, total in by_payee(rows)]
    return with_amounts(rows, lambda n: checks[n // 4] | {"Check Amount": totals[n // 4], "Line Amount": AMOUNTS[n]})


def day_first_firsts(rows):
    return table([row | {"Check Date": f"01/0{month}/2025"} for month in (3, 4, 5) for row in rows])


def sign_column(rows):
    return table(put(rows, "Debit/Credit", "D") + put(put(rows[:2], "Check Date", ["3/27/2025"]), "Debit/Credit", "C"))


def split_amounts(rows):
    return with_amounts(
        rows, lambda n: {"Rent Arrears Paid": AMOUNTS[n], "Future Rent Paid": 450, "Utilities Paid": 50}
    )


def void_status(rows):
    reissued = put(rows[:3], "Check Date", ["3/27/2025"])
    return table(put(rows[:3], "Status", ["Voided"]) + put(rows[3:] + reissued, "Status", ["Cleared"]))


QUICKBOOKS = {"full_address": "Memo/Description", "date_of_payment": "Date", "case_id": None, "payee_name": None}
IN_PARTS = {"full_address": None, "address_line_1": "Address", "city_name": "City", "zip5": "Zip"}
#: Each file's lines, and how its mapping differs from the usual one.
SHAPES = {
    "amount-forms.csv": (amount_forms, {}),
    "cents.csv": (
        lambda rows: with_amounts(rows, lambda n: {"Amount in cents": 20 * AMOUNTS[n]}),
        {"amount_of_payment": "Amount in cents"},
    ),
    "check-amount-per-line.csv": (check_amount_per_line, {"amount_of_payment": "Check Amount"}),
    "date-forms.csv": (date_forms, {}),
    "dated-subtotals.csv": (dated_subtotals, {}),
    "day-first-firsts.csv": (day_first_firsts, {}),
    "duplicate-headers.csv": (duplicate_headers, IN_PARTS | {"case_id": None, "payee_name": None}),
    "html-xls.xls": (table, {}),
    "quickbooks-by-vendor.csv": (quickbooks_by_vendor, QUICKBOOKS),
    "quickbooks-negative.csv": (quickbooks_negative, QUICKBOOKS),
    "repeated-headers.csv": (repeated_headers, {}),
    "salesforce-by-home.xlsx": (salesforce_by_home, {}),
    "salesforce-footer.csv": (salesforce_footer, {}),
    "sign-column.csv": (sign_column, {}),
    "split-amounts.csv": (split_amounts, {"amount_of_payment": "Rent Arrears Paid"}),
    "utc-timestamps.csv": (lambda rows: table(put(rows, "Check Date", ["2025-04-01T02:45:00Z"])), {}),
    "void-parentheses.csv": (void_parentheses, {}),
    "void-status.csv": (void_status, {}),
}


def save(path, lines):
    if path.suffix == ".xlsx":
        book = openpyxl.Workbook()
        for line in lines:
            book.active.append(line)
        book.save(path)
    elif path.suffix == ".xls":
        # A web page under a workbook's name.
        tags = ["th", *["td"] * (len(lines) - 1)]
        rows = ("".join(f"<{tag}>{cell}</{tag}>" for cell in line) for tag, line in zip(tags, lines, strict=True))
        path.write_text(f"<html><body><table>{''.join(f'<tr>{row}</tr>' for row in rows)}</table></body></html>")
    else:
        with path.open("w", newline="") as file:
            csv.writer(file).writerows(lines)


def write_shape(folder, case):
    """The export, with its mapping and a county of its own. Gives the mapping's path."""
    ((block, name),) = ((n, name) for n, name in enumerate(SHAPES, 1) if name.split(".")[0] == case)
    lines, changes = SHAPES[name]
    save(folder / name, lines(payments(block)))
    fields = [(name, field, column, "") for field, column in (MAPPING | changes).items() if column]
    save(mapping := folder / f"{case}-mapping.csv", [("payment_file", "field", "column", "value"), *fields])
    save(folder / f"{case}-whose.csv", [("payment_file", "grantee_id", "vintage"), (name, 39001 + 2 * block, "")])
    return mapping
