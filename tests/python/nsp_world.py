"""A small, sound set of the agencies' files, and ways to spoil it."""

from support import messages

A, B, C = "01001000100", "01001000200", "01003000100"
NOTICES = ("nsp", "nsp_key", "nsp_loan", "nsp_period", "nsp_price", "nsp_value")
LOAN_HEADER = "as_of_year,loan_type,action_taken,state_code,county_code,census_tract_number,rate_spread"
HUD_HEADER = (
    "total_hicost_2004_to_2006_HMDA_loans,total_2004_to_2006_HMDA_loans,bls_unemployment_rate,ofheo_price_change,"
    "total_90_day_vacant_residential_addresses,total_residential_addresses"
)


def loan(tract, spread="NA", year=2005, loan_type=1, action=1, number=1):
    place = f"{tract[:9]}.{tract[9:]}"
    return f"{year}00000000011{loan_type}1100100{action}NA   {place}{'':25}{spread:<5}21{number:07}\n"


def loans_as_csv(lines):
    """The same records as a spreadsheet would save them, without their zeros."""
    cells = (
        (x[:4], x[15], x[23], int(x[29:31]), int(x[31:34]), float(x[34:41]), x[66:71], int(x[18:23]), int(x[73:80]))
        for x in lines
    )
    return table(f"{LOAN_HEADER},loan_amount_000s,sequence_number", *(",".join(map(str, row)) for row in cells))


def table(*lines):
    return "\n".join(lines) + "\n"


def prices(start, quarter, last=180, years=range(2000, 2009)):
    """A series that stands at 200 until its last year."""
    return [f"{start},{year},{quarter},{last if year == 2008 else 200},(1)" for year in years]


def hud(key, *rows):
    return table(f"{key},{HUD_HEADER}", *rows)


_SPREADS = [(A, "03.00")] * 10 + [(A, "NA")] * 10 + [(B, "04.10")] * 4 + [(B, "NA")] * 36
_SPREADS += [(C, "05.00")] * 10 + [(C, "NA")] * 30
LOANS = [loan(tract, spread, 2004 + n % 3, number=n) for n, (tract, spread) in enumerate(_SPREADS)]

#: Tracts A and B lie in metro county 01001, and C in non-metro 01003. A is all of a city; B is a quarter in it.
SOUND = {
    "lar.dat": "".join([*LOANS, loan(A, loan_type=2), loan(A, action=3)]),
    "totals.csv": table("state,foreclosure_starts,owner_mortgages,investor_share", "AL,500,8000,0.2"),
    "hpi.csv": table('"M, AL",33860,1999,2,-,-', *prices('"M, AL",33860', 2)),
    "nonmetro.csv": table("State,Year,Quarter,Index,Error", *prices("AL", 1, 210)),
    "areas.txt": table(
        "Areas\n",
        "33860                   M, AL Metropolitan Statistical Area",
        "33860           01001         Autauga County, AL",
    ),
    "la.data": table(
        "series_id\tyear\tperiod\tvalue",
        "LAUCN010010000000003\t2008\tM06\t5.0",
        "LAUCN010030000000003\t2008\tM06\t4.0",
        "LAUCT016232800000003\t2008\tM06\t12.0",
    ),
    "usps.csv": table(
        "GEOID,YEAR,AMS_RES,NOSTAT_RES,RES_VAC", f"{A},2008,110,10,10", f"{B},2008,400,0,4", f"{C},2008,200,0,10"
    ),
    "parts.csv": table(
        "state,county,place,tract,blkgrp,Total_Persons,Persons_lt_120_AMI",
        "01,001,62328,000100,1,100,51",
        "01,001,62328,000200,1,100,50",
        "01,001,99999,000200,2,300,0",
        "01,003,99999,000100,1,80,80",
    ),
}


def write(folder, files):
    for name, text in files.items():
        (folder / name).write_text(text)
    return folder


def said(workbench, severity, models=NOTICES, condition=None):
    found = (messages(workbench, f"{name}_input_notices", severity, condition) for name in models)
    return "\n".join(filter(None, found))
