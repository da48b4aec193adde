"""A tiny invented ERA program: Ohio, Franklin County and two cities, for cases written by hand."""

from support import write_csv

STATE, COUNTY, CITY = "State of Ohio", "Franklin County", "City of Columbus"
GRANTEES = {STATE: "State", COUNTY: "County", CITY: "City", "Town of Elm": "City"}
TEMPLATE = {
    "type_of_assistance": "Type of Assistance Covered by the payment",
    "start_date": "Start Date Covered by the Payment",
    "end_date": "End Date Covered by the Payment",
}


def write_reference(folder, others=()):
    """Each of the other grantees is a name, a level and a state. They are numbered from 5."""
    grantees = [*((name, level, "Ohio") for name, level in GRANTEES.items()), *others]
    for program, header in ((1, "Emergency Rental Application Name"), (2, "SLT Application Name_ERA2")):
        rows = [
            {
                header: f"{'ERA' if program == 1 else 'SLT'}-000{number}",
                "Geographic Level": level,
                "State": state,
                "Locality": "",
                "Recipient Name": name,
                "Recipient Type": "",
            }
            for number, (name, level, state) in enumerate(grantees, 1)
        ]
        write_csv(folder / f"list{program}.csv", rows)
    write_geocorr(folder)


def write_geocorr(folder):
    shares = {"pop20": 900000, "afact": 0.1, "afact2": 1}
    write_csv(folder / "places.csv", [{"county": 39049, "place": 18000, "PlaceName": "Columbus city, OH", **shares}])
    write_csv(folder / "towns.csv", [{"county": 39041, "cousub20": 25000, "MCDName": "Elm town, OH", **shares}])


def payment(street="1 Elm St", grantee=STATE, file="a.csv", **changes):
    return {
        **{"address_line_1": street, "address_line_2": "", "address_line_3": "", "city_name": "Columbus"},
        **{"state_code": "OH", "zip5": "43215", "zip4": "", "payee_type": "Tenant", "amount_of_payment": "100.00"},
        **{"date_of_payment": "2021-06-01", "type_of_assistance": "Rent", "start_date": "2021-05-01"},
        **{"end_date": "2021-05-31", "file": file, "program": "ERA 1", "recipient_name": grantee},
        **{"recipient_state": "OH", "development_code": ""},
        **changes,
    }


def in_template(row):
    """A payment as its grantee uploads it, without the columns that Treasury adds."""
    added = ("file", "program", "recipient_name", "recipient_state", "development_code")
    return {TEMPLATE.get(name, name.replace("_", " ").title()): row[name] for name in row if name not in added}


def geocode(key, street="1 ELM ST", **changes):
    return {
        **{"userkeys": key, "std_addr": street, "apt_no": "", "std_st": "OH", "std_zip5": "43215", "state": "39"},
        **{"curcnty": "049", "curcosub": "", "place": "18000", "msg": "** Street-Level Rooftop **"},
        **{"msgusps": "Address match 100%"},
        **changes,
    }


def write_world(folder, payments, geocodes=(), stem="ERA1_final_report"):
    write_reference(folder)
    rows = [{**row, "development_code": row["development_code"] or f"ERA1_{n}"} for n, row in enumerate(payments, 1)]
    write_csv(folder / f"{stem}.csv", rows)
    if geocodes:
        write_csv(folder / f"{stem}_geocodes.csv", geocodes)


def write_crosswalk(folder, parts):
    """HUD's ZIP_COUNTY. Each part is a ZIP code, its postal state, a county, and the county's share of it."""
    header = ("ZIP", "USPS_ZIP_PREF_STATE", "COUNTY", "RES_RATIO")
    write_csv(folder / "zips.csv", [dict(zip(header, part, strict=True)) for part in parts])
