"""One household is one home however it is typed, and each protection of ours counts homes."""

import calendar
import tempfile
from collections import defaultdict
from pathlib import Path

import pytest
from era_world import COUNTY, geocode, in_template, payment, write_crosswalk, write_reference, write_world
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from support import bench, by, write_csv, write_ledger

from housing_warehouse.bench import addresses
from housing_warehouse.common.sql import records

BREAKDOWNS = ("era_tract_total", "era_county_assistance_type", "era_county_payee_type", "era_county_program")
#: Each case's addresses, homes and published dollars. Then a count, and the forms that are typed for each number up to
#: it. A bar divides the lines. Each row pays $100.
CASES = {
    "unit_first": ((1, 1, None), 12, "Apt 9, 75 Mill Rd"),
    "lines_swapped": ((1, 1, None), 12, "Unit 9|75 Mill Rd"),
    "building_in_line_2": ((12, 12, 1200), 12, "75 Mill Rd Apt {}|Bldg C"),
    "error_in_line_2": ((12, 12, 1200), 12, "75 Mill Rd Apt {}|#N/A"),
    "none_in_line_2": ((12, 12, 1200), 12, "75 Mill Rd Apt {}|None"),
    "unit_in_line_3": ((12, 12, 1200), 12, "75 Mill Rd|Bldg C|Apt {}"),
    "property_in_line_1": ((12, 12, 1200), 12, "Mill Commons|75 Mill Rd|Apt {}"),
    "hash_in_street": ((12, 12, 1200), 6, "PO Box #{}|Lot 8", "75 County Road #{}|Lot 8"),
    "street_or_st": ((12, 4, None), 4, "7{} S Mill St", "7{} South Mill Street", "7{} S. Mill Street"),
    "hyphen_in_number": ((12, 6, None), 6, "52-2{} 64th St", "522{} 64th St"),
    "unit_with_no_marker": ((12, 6, None), 6, "75 Mill Rd {}C", "75 Mill Rd|{}C"),
    "unit_as_date": ((12, 6, None), 6, "75 Mill Rd|9-{}", "75 Mill Rd|{}-Sep"),
    # The method's address has no town, and a home has.
    "two_towns": ((6, 12, None), 6, "7{} High St", "7{} High St"),
    "state_name": ((24, 24, 2400), 12, "{} Mill Rd", "9{} Weir Rd"),
    "state_blank": ((24, 24, 2400), 12, "{} Mill Rd", "9{} Weir Rd"),
}
#: How the state is typed in each form.
STATES = {"state_name": ("Ohio", "OH"), "state_blank": ("", "oh")}
#: Each entry is one home, and no two entries are the same home. A bar divides the lines.
HOMES = [
    [
        *("210 Alder St", "210 ALDER STREET|None", "210 Alder St.|#N/A", "Alder Commons|210 Alder Str", "210|Alder St"),
        # The street's name is no part of a home.
        *("210 Alder", "210 N Alder Ave", "210 Alder St E", "210 Alder St, N.W.", "210 M L King Jr Way", "210N Alder"),
        *("210 Twenty First Street", "210 21 St", "210 US Hwy 30", "210 State Route #7", "210 Ave K", "210 S 500 E"),
        *("210-212 Alder St", "210-12 Alder St", "210 & 212 Alder St", "210 Peña Ln", "0210 O'Neil"),
        # Nor is any of these a unit.
        *("210 Alder St|March 2025", "210 Alder St|Invoice #88", "210 Alder St|3/1/2025", "210 Alder St|2nd payment"),
        *("210 Alder St|J Smith", "210 Alder St|back rent", "210 Alder St|614-555-0100", "210 Alder St, Lima, OH"),
        *("210 Alder Street|210 Alder St", "210 Alder St Jan-25", "210 Alder St|Case 7", "210 Alder St|0"),
        *("210 Alder St|3 of 12", "210 Alder St|3/1-3/31", "210 Alder St|Q1 2025", "210 Alder St|2 months rent"),
    ],
    [
        *("210 Alder St Apt 4", "#4 210 Alder St", "4, 210 Alder St", "210 Apt 4 Alder St", "210 Alder St #4|Apt. 04"),
        # What follows the unit is ignored, and so is its building.
        *("210 Alder St|Apt 4 - Jan rent", "210 Alder St Apt 4, 3rd floor", "210 Alder St|4 (Smith)", "210 Alder 4"),
        *("210 Alder St|3rd floor|Apt 4", "210 Alder St Apt 4 Floor 3", "210 Alder St|Bldg 2|Apt 4", "210A Alder St 4"),
        *("210 Alder St Apt 4 - 3/2025", "210 Alder St|Apt 4-3rd floor", "210 Alder Apt 4 Maple Court"),
        *("Apt 4 Maple Court|210 Alder", "210 Alder St Apt 4 Rear", "210 Alder St Apt 4|Rm 2"),
        "210 Alder St Apt 4 J Smith",
    ],
    ["210 Alder St Apt 5", "210 Alder St|5.0", "210 Alder St Apt5, Columbus, OH 43215-1234", "Unit Five|210 Alder St"],
    [
        "210 Alder St Apt 6",
        "The Oaks at Elm|210 Alder St|No. 6",
        "210 Alder St 6|c/o Jo Doe",
        "210 Alder St 6|PO Box 9",
    ],
    [
        *("210 Alder St 4B", "210 Alder St|Apt 4-B", "Apartment 4 b 210 Alder St", "Alder Commons 4B|210 Alder St"),
        "210 Alder St (4B)|210 Alder Street",
    ],
    ["210 Alder St 1-2", "210 Alder St|2-Jan", "210 Alder St|Apt 12", "210 Alder St Lot 12"],
    ["210 Alder St 3rd Flr", "Third Floor 210 Alder St", "210 Alder St|Fl 3", "3 Floor|210 Alder St"],
    ["210 Alder St Rear", "Rear|210 Alder St", "210 Alder St|Rear Apt"],
    ["210 Alder St Upstairs", "210 Alder St|Upper"],
    ["210 Alder St|Cottage 7"],
    ["210 Alder St|Apt Garden"],
    ["210 Alder St Apt 4E", "210 Alder #4-E", "210 Alder St Unit 4 East"],
    ["210 Alder St Unit E", "210 Alder St|E"],
    ["210 Alder St Unit W"],
    ["210 Alder St|PHA", "210 Alder St PH-A", "210 Alder St|Penthouse A"],
    *([f"210 Alder St|{unit}", f"210 Alder St Apt {unit}"] for unit in ("PHB", "N3A", "S3A", "5AN", "5AS", "BB")),
    ["210 1/2 Alder St", "210½ Alder St"],
    ["210A Alder St", "210-A Alder St", "210 A Alder St", "210 Alder St Apt A"],
    ["4 Alder St Apt 210"],
    ["37-10 81st St", "3710 81 Street"],
    ["1 W Fifth Ave N.W.", "One West 5th Avenue, Northwest"],
    ["12 Broadway Ste 3", "Suite 3 12 Broadway", "12 Broadway|3"],
    ["12 Front St"],
    ["500 County Road #1|Lot 3", "Lot 3|500 CR 1", "500 Co. Rd. 1 #3"],
    ["144 S 500 E Fl 2", "2nd Floor|144 South 500 East"],
    *([f"{house} 8 Mile Rd|Apt {unit}", f"{house} A1A Beach Blvd|{unit}"] for house, unit in ("12", "21")),
    ["1 Elm2 St|Apt 4", "Apt 4 1 Elm2 Street"],
    ["PO Box 7", "P.O. Box #7", "Post Office Box 7"],
    ["PO Box 8"],
]
#: The same, for the review.
REVIEWED = [
    ["10 N High St", "10 High St", "10 North High", "10-12 N. High Street"],
    ["10 Low St"],
    ["12 N High St"],
    ["12 S High St", "12 So High Street"],
    # It could be either of the two above.
    ["12 High St"],
    ["14 High St"],
    ["14 High Ave"],
    ["16 Oak St|Unit E", "16 Oak St|Unit East"],
    ["16 Oak St|Unit W"],
    ["18 Oak St|Apt 301", "18 Oak St|Apt 301, 3rd floor", "301|18 Oak", "18 Oak St Apt 301 - Jan 2025", "18 Oak St"],
    ["20 Oak St|Bldg 1|Apt 2", "Apt 2|Building 1|20 Oak St"],
    ["20 Oak St|Bldg 2|Apt 1"],
    ["20 Oak St|Bldg 2|Apt 2"],
    *([f"22 Oak St|{unit}"] for unit in ("1-11", "11-1", "Apt 12 Rm 1", "Apt 12 Rm 2", "Villa 3", "Villa 4")),
    *([f"24 Oak St|{unit}"] for unit in ("Apt A, 2nd floor", "Apt A, 3rd floor")),
    *([f"26 Oak St|{unit}"] for unit in ("Apt 1", "2nd floor")),
    *([f"{house} Oak St"] for house in ("28", "28 1/2", "28A")),
    ["30 Oak Hill"],
    ["30 Oak Park"],
    ["32 Lake View Dr", "32 Lakeview Drive", "32 Lake Vw"],
    ["34 Mac Arthur St", "34 McArthur St"],
    ["36 M L King Jr Way", "36 Martin Luther King Way", "36 MLK Way"],
    ["38 Twenty First Street", "38 21st St", "38 21 St"],
    ["40 Saint Mary's Rd", "40 St. Marys Road"],
    ["42 Peña Ln NW", "42 PENA LANE, N.W."],
    ["44 County Road 1", "44 CR #1"],
    ["44 County Road 2"],
    ["46 North St", "46 N St"],
    ["46 South St"],
]
NO_HOMES = ["", "Homeless", "Alder St", "Alder Commons|Apt 4", "123", "999 Unknown", "|Apt 4"]


def typed(text, **changes):
    lines = dict(zip(("address_line_1", "address_line_2", "address_line_3"), text.split("|"), strict=False))
    return payment(grantee=COUNTY, **lines, **changes)


def keys_of(workbench):
    query = """from {{ ref('era_payments') }} join {{ ref('era_homes') }} using (payment_id)
        left join {{ ref('era_review_homes') }} using (payment_id) order by payment_id"""
    return records(workbench.connection, workbench.render(query))


@pytest.fixture(scope="module")
def cases(tmp_path_factory):
    """Each case is an upload of the state's, in Treasury's template. Its ZIP codes put it in a county of its own."""
    folder, parts = tmp_path_factory.mktemp("cases"), set()
    for number, (case, (_, count, *forms)) in enumerate(CASES.items()):
        rows = []
        for place, form in enumerate(forms):
            town = place if case == "two_towns" else 0
            state, code = STATES[case][place] if case in STATES else "OH", 44000 + 2 * number + town
            parts.add((code, "OH", 39001 + 2 * number, 1))
            where = {"city_name": ("Upton", "Downton")[town], "state_code": state, "zip5": code}
            rows += [
                typed(form.format(n), **where, date_of_payment=f"2022-{n:02}-1{place}") for n in range(1, count + 1)
            ]
        write_csv(folder / f"{case}.csv", [in_template(row) for row in rows])
    owners = [{"payment_file": f"{case}.csv", "grantee_id": "SLT-0001", "vintage": "era2_2023q4"} for case in CASES]
    write_csv(folder / "whose.csv", owners)
    write_reference(folder)
    write_crosswalk(folder, sorted(parts))
    with bench(folder, era_scope="own") as workbench:
        yield workbench.rows("payments"), by(workbench.rows("era_county_total"), "county_geoid")


@pytest.mark.xdist_group("homes")
@pytest.mark.parametrize("case", CASES)
def test_each_case_has_its_addresses_homes_and_dollars(cases, case):
    payments, totals = cases
    rows = [row for row in payments if row["file_name"] == f"{case}.csv"]
    (county,) = {row["county_geoid"] for row in rows}
    counts = (len({row[name] for row in rows}) for name in ("address_id", "home_id"))
    assert (*counts, totals[county]["sum_assistance_amount"]) == CASES[case][0]


@pytest.mark.parametrize(("key", "homes"), [("home_key", HOMES), ("review_home_key", REVIEWED)])
def test_spellings_are_one_home_and_neighbours_are_two(tmp_path, key, homes):
    texts = [*(text for spellings in homes for text in spellings), *NO_HOMES]
    write_world(tmp_path, [typed(text) for text in texts])
    with bench(tmp_path, era_scope="own") as workbench:
        rows = keys_of(workbench)
    found = defaultdict(list)
    for text, row in zip(texts, rows, strict=True):
        found[row[key]].append(text)
    assert found.pop(None) == NO_HOMES and list(found.values()) == homes


def test_a_geocode_joins_typos_and_keeps_neighbours_apart(tmp_path):
    lines = {"1 Elm St": 0, "1 Elm": 0, "1 Elmm Stret": 0, "1 Elm St 4B": 1, "1 Elm St 5A": 2, "1 Elm St F": 3}
    rows = [typed(line) for line in (*lines, "1 Elm Street|Apt 4B")]
    write_world(tmp_path, rows, [geocode(f"ERA1_{n}") for n in range(1, len(lines) + 1)])
    with bench(tmp_path, era_scope="own") as workbench:
        rows = keys_of(workbench)
    for key in ("home_key", "review_home_key"):
        homes = [row[key] for row in rows]
        assert [list(dict.fromkeys(homes)).index(home) for home in homes] == [*lines.values(), 1]


def test_the_reviews_home_is_not_worked_out_for_treasurys_files(tmp_path):
    write_world(tmp_path, [typed("1 Elm St"), typed("1 Elm St", file="b.csv"), typed("1 Oak St")])
    with bench(tmp_path) as workbench:
        assert workbench.rows("era_review_homes") == []
        assert len({row["home_id"] for row in workbench.rows("payments")}) == 1
        assert len({row["home_id"] for row in workbench.rows("era_reviewed_payments")}) == 2


def test_real_lines_are_joined_and_their_neighbours_kept_apart(data, tmp_path):
    pairs = list(addresses.pairs_of(data / "addresses/labelled_lines.csv"))
    sites = list(addresses.pairs_of_sites(data / "addresses/chicago_sites.csv"))
    condos = list(addresses.pairs_of_sites(data / "addresses/condo_units.csv"))
    lines = addresses.write_payments([*pairs, *sites, *condos], tmp_path)
    write_reference(tmp_path)
    with bench(tmp_path, era_scope="own") as workbench:
        rows = dict(zip(lines, keys_of(workbench), strict=True))
    assert sum(pair.is_one_home for pair in pairs) > 2000 and sum(not pair.is_one_home for pair in pairs) > 600
    homes, reviewed = ({line: row[key] for line, row in rows.items()} for key in ("home_key", "review_home_key"))
    for is_geocoded in (False, True):
        joined, apart = addresses.shares(pairs, reviewed, is_geocoded)
        assert joined >= 0.95 and apart >= 0.99
        joined, apart = addresses.shares(pairs, homes, is_geocoded)
        # A home keeps one unit, so it joins the neighbours that differ only in a second.
        assert joined >= 0.95 and apart >= 0.95
        assert addresses.shares([pair for pair in pairs if pair.has_one_unit], homes, is_geocoded)[1] >= 0.99
    assert addresses.shares(pairs, {line: row["address_key"] for line, row in rows.items()}, True)[1] >= 0.93
    assert len(sites) > 5000 and len(condos) > 600
    assert addresses.share_right(sites, homes) >= 0.95 and addresses.share_right(condos, homes) >= 0.95


def twice(first, second):
    return [form.format(n) for n in range(20, 80, 10) for form in (first, second)]


LETTERED = ("PHA", "PHB", "PHC", "PHD", "N3A", "S3A", "N4A", "S4A", "5AN", "5BN", "5AS", "5BS")
#: Twelve rows of an export, each of one amount in one week. Then whether they are published, and the double payments.
LEDGERS = {
    "no_suffix": (twice("{} W Mill Ave Apt 5", "{} W Mill Apt 5"), False, 6),
    "direction_dropped": (twice("{} N High St", "{} High St"), False, 6),
    "floor": (twice("{} Oak St|Apt 301", "{} Oak St|Apt 301, 3rd floor"), False, 6),
    "ranges": ([f"{n}{end} Fir St Apt 4" for n in range(20, 80, 10) for end in ("", f"-{n + 2}")], False, 6),
    "name_forms": (twice("{} Lake View Dr", "{} Lakeview Dr"), False, 6),
    "month_after_unit": ([f"10 Oak St|Apt 40 - {month} rent" for month in calendar.month_abbr[1:]], False, 11),
    "east_and_west": (twice("{} Oak St|Unit E", "{} Oak St|Unit W"), True, 0),
    "lettered_units": ([f"60 Ash Ave|{unit}" for unit in LETTERED], True, 0),
    # In doubt, the two keys go opposite ways.
    "two_streets": (twice("{} Oak St", "{} Elm St"), False, 0),
}


@pytest.fixture(scope="module")
def ledgers(tmp_path_factory):
    folder = tmp_path_factory.mktemp("ledgers")
    for number, (case, (texts, _, _)) in enumerate(LEDGERS.items()):
        rows = [
            (*f"{text}|".split("|")[:2], 43001 + number, 700, f"3/{10 + n % 2}/2025", 100 * number + n)
            for n, text in enumerate(texts)
        ]
        fields = {"address_line_2": "Unit", "zip5": "Zip", "check_number": "Check"}
        write_ledger(folder, case, "Home,Unit,Zip,Paid,Day,Check", rows, county=str(39001 + 2 * number), **fields)
    with bench(folder, era_scope="own") as workbench:
        yield workbench.rows("era_county_total"), workbench.rows("possible_double_payments")


@pytest.mark.xdist_group("homes")
@pytest.mark.parametrize("case", LEDGERS)
def test_each_export_is_protected_and_reviewed_by_its_own_key(ledgers, case):
    totals, doubles = ledgers
    total = by(totals, "county_geoid")[str(39001 + 2 * list(LEDGERS).index(case))]
    assert (not total["is_suppressed"], sum(row["file_name"] == f"{case}.csv" for row in doubles)) == LEDGERS[case][1:]


def test_a_missing_zip_code_makes_no_second_home(tmp_path):
    rows = [(f"{n} Oak St", code, 700, "3/10/2025", f"{n}{code}") for n in range(1, 7) for code in ("43215", "")]
    write_ledger(tmp_path, "a", "Home,Zip,Paid,Day,Check", rows, zip5="Zip", check_number="Check")
    with bench(tmp_path, era_scope="own") as workbench:
        rows = keys_of(workbench)
    assert [len({row[key] for row in rows}) for key in ("home_key", "review_home_key")] == [6, 6]


def test_a_payees_address_is_the_home_only_with_its_unit(tmp_path):
    payees = {
        **dict.fromkeys(("1 North Oak Street #2, Columbus, OH 43215", "1 Oak Apt 2"), True),
        **dict.fromkeys(("1 N Oak St", "1 S Oak St #2", "1 N Elm St #2", "1 N Oak St #2, Lima, OH 45801"), False),
    }
    rows = [("1 N Oak St Apt 2", 43215, 700 + n, "3/10/2025", payee) for n, payee in enumerate(payees)]
    write_ledger(tmp_path, "a", "Home,Zip,Paid,Day,To", rows, zip5="Zip", payee_address="To")
    with bench(tmp_path, era_scope="own") as workbench:
        assert [row["is_payees_address"] for row in keys_of(workbench)] == list(payees.values())


@st.composite
def respelt(draw, number, unit):
    """The lines of one home, and the street that a geocoder would give or None."""
    words = [("N", "N.", "North"), ("Mt", "Mount"), ("Birch",), ("St", "St.", "Street", "Str", "")]
    street = " ".join([str(number), *(draw(st.sampled_from(spellings)) for spellings in words)])
    parts = [street, *draw(st.lists(st.sampled_from(["None", "#N/A", "Birch Commons"]), max_size=1))]
    if unit:
        marker = draw(st.sampled_from(["Apt ", "Apt. ", "APT", "#", "# ", "Unit ", "Apartment ", "Ste ", "No. ", ""]))
        parts.append(marker + draw(st.sampled_from([f"{unit}B", f"{unit}-B", f"0{unit}B"])))
    text = draw(st.sampled_from(["|", ", "])).join(draw(st.permutations(parts)))
    cased = draw(st.sampled_from([str, str.upper, str.lower]))(text)
    return cased, draw(st.sampled_from([None, f"{number} N MOUNT BIRCH ST"]))


@st.composite
def ten_homes(draw):
    homes = draw(st.lists(st.tuples(st.integers(1, 30), st.integers(0, 9)), min_size=10, max_size=10, unique=True))
    return [draw(respelt(*home)) for home in homes for _ in range(4)]


def write_lines(folder, lines, others):
    """The lines are paid in June as tenants' rent in one tract. The others differ in each of these."""
    rest = {"date_of_payment": "2021-07-01", "payee_type": "Landlord or Owner", "type_of_assistance": "Rental Arrears"}
    rows = [typed(text, amount_of_payment=100 + n) for n, (text, _) in enumerate(lines)]
    geocodes = [geocode(f"ERA1_{n}", street, tract="100") for n, (_, street) in enumerate(lines, 1) if street]
    write_world(folder, rows + [typed(text, **rest) for text in others], geocodes)


@settings(max_examples=4, phases=[Phase.generate])
@given(ten_homes())
def test_respelling_ten_homes_never_gets_a_cell_or_a_category_published(lines):
    with tempfile.TemporaryDirectory() as name:
        write_lines(Path(name), lines, others=[f"{n} Oak St" for n in range(41, 52)])
        with bench(Path(name), era_scope="own") as workbench:
            assert len({row["home_key"] for row in keys_of(workbench)}) == 21
            assert [row["is_suppressed"] for row in workbench.rows("era_county_month")] == [True, False]
            for mart in BREAKDOWNS:
                assert len(workbench.rows(mart)) == 1, mart


def test_the_methods_cell_of_too_few_homes_is_listed_and_withheld_when_asked(tmp_path):
    spellings = ("{} N Birch St", "{} North Birch Street")
    write_world(tmp_path, [typed(spelling.format(n)) for n in range(1, 11) for spelling in spellings])
    for is_asked in (False, True):
        with bench(tmp_path, era_complementary_suppression=is_asked) as workbench:
            # Every grantee is taken to pass, so that the method's own cells are made.
            for model, column in (("era_verdicts", "is_included"), ("era_screened_counties", "is_covered")):
                workbench.connection.execute(f"update {workbench.ref(model)} set {column} = true")
            (total,) = workbench.rows("era_county_total")
            assert total["unique_assisted_addresses"] == (None if is_asked else 20)
            risks = {row["mart_name"]: row for row in workbench.rows("era_risky_figures") if "homes" in row["reason"]}
            for mart in ("era_county_month", "era_county_total", "era_grantee_quality"):
                assert risks[mart]["is_protected"] == is_asked
            assert workbench.rows("era_county_payee_type") == []
            assert {row["amount"] for row in workbench.rows("era_row_ledger")} == {None}
