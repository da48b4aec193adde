"""One household is one home however it is typed, and each protection of ours counts homes."""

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
    "state_name": ((24, 24, 2400), 12, "{} Mill Rd", "{} Weir Rd"),
    "state_blank": ((24, 24, 2400), 12, "{} Mill Rd", "{} Weir Rd"),
}
#: How the state is typed in each form.
STATES = {"state_name": ("Ohio", "OH"), "state_blank": ("", "oh")}
#: Each entry is one home, and no two entries are the same home. A bar divides the lines.
HOMES = [
    [
        *("210 Alder St", "210 ALDER STREET|None", "210 Alder St.|#N/A", "Alder Commons|210 Alder Str", "210|Alder St"),
        # When in doubt, join: a street's type, and a direction after it, are no part of a home.
        *("210 Alder", "210 Alder Ave", "210 Alder St E"),
    ],
    ["210 Alder St Apt 4", "#4 210 Alder St", "4, 210 Alder St", "210 Apt 4 Alder St", "210 Alder St #4|Apt. 04"],
    ["210 Alder St Apt 5", "210 Alder St|5.0", "210 Alder St Apt5, Columbus, OH 43215-1234", "Unit Five|210 Alder St"],
    [
        "210 Alder St Apt 6",
        "The Oaks at Elm|210 Alder St|No. 6",
        "210 Alder St 6|c/o Jo Doe",
        "210 Alder St 6|PO Box 9",
    ],
    ["210 Alder St 4B", "210 Alder St|Apt 4-B", "Apartment 4 b 210 Alder St", "210 Alder St (4B)|210 Alder Street"],
    [
        *("210 Alder St|Bldg 1|Apt 2", "Apt 2|Building 1|210 Alder St", "210 Alder St 1-2", "210 Alder St|2-Jan"),
        # A unit is a set.
        *("210 Alder St|Bldg 2|Apt 1", "210 Alder St|2022-02-01 00:00:00"),
    ],
    ["210 Alder St|Apt 12", "210 Alder St Lot 12"],
    ["210 Alder St 3rd Flr", "Third Floor 210 Alder St", "210 Alder St|Fl 3", "3 Floor|210 Alder St"],
    ["210 Alder St Rear", "Rear|210 Alder St", "210 Alder St|Rear Apt"],
    ["210 Alder St Upstairs", "210 Alder St|Upper"],
    ["210 Alder St|Cottage 7"],
    ["210 Alder St|Apt Garden"],
    ["210 Alder St Apt 4E", "210 Alder #4-E"],
    ["210 N Alder St", "210 north alder street"],
    ["210 S Alder St"],
    ["210 1/2 Alder St"],
    ["210A Alder St", "210-A Alder St", "210 A Alder St"],
    ["4 Alder St Apt 210"],
    ["37-10 81st St", "3710 81 Street"],
    ["5 W Fifth Ave N.W.", "5 West 5th Avenue, Northwest"],
    ["9 Saint Mary's Rd", "9 St. Marys Road"],
    ["9 La Salle Ct", "9 LaSalle Court"],
    ["9 Peña Ln", "9 PENA LANE"],
    ["12 Broadway Ste 3", "Suite 3 12 Broadway", "12 Broadway|3"],
    ["12 Front St"],
    ["500 County Road #1|Lot 3", "Lot 3|500 CR 1", "500 Co. Rd. 1 #3"],
    ["144 S 500 E Fl 2", "2nd Floor|144 South 500 East"],
    *([f"{house} {street}|Apt {unit}"] for street in ("8 Mile Rd", "A1A Beach Blvd") for house, unit in ("12", "21")),
    ["1 Elm2 St|Apt 4", "Apt 4 1 Elm2 Street"],
    ["1 Elm4 St|Apt 2"],
    ["PO Box 7", "P.O. Box #7", "Post Office Box 7"],
    ["PO Box 8"],
]
NO_HOMES = ["", "Homeless", "Alder St", "Alder Commons|Apt 4", "123", "999 Unknown", "|Apt 4"]


def typed(text, **changes):
    lines = dict(zip(("address_line_1", "address_line_2", "address_line_3"), text.split("|"), strict=False))
    return payment(grantee=COUNTY, **lines, **changes)


def keys_of(workbench):
    query = "from {{ ref('era_payments') }} join {{ ref('era_homes') }} using (payment_id) order by payment_id"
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


def test_spellings_are_one_home_and_neighbours_are_two(tmp_path):
    texts = [*(text for spellings in HOMES for text in spellings), *NO_HOMES]
    write_world(tmp_path, [typed(text) for text in texts])
    with bench(tmp_path) as workbench:
        rows = keys_of(workbench)
    found = defaultdict(list)
    for text, row in zip(texts, rows, strict=True):
        found[row["home_key"]].append(text)
    assert found.pop(None) == NO_HOMES and list(found.values()) == HOMES


def test_a_geocode_joins_typos_and_keeps_neighbours_apart(tmp_path):
    lines = {"1 Elm St": 0, "1 Elm": 0, "1 Elmm Stret": 0, "1 Elm St 4B": 1, "1 Elm St 5A": 2, "1 Elm St F": 3}
    rows = [typed(line) for line in (*lines, "1 Elm Street|Apt 4B")]
    write_world(tmp_path, rows, [geocode(f"ERA1_{n}") for n in range(1, len(lines) + 1)])
    with bench(tmp_path) as workbench:
        homes = [row["home_key"] for row in keys_of(workbench)]
    assert [list(dict.fromkeys(homes)).index(home) for home in homes] == [*lines.values(), 1]


def test_real_lines_are_joined_and_their_neighbours_kept_apart(data, tmp_path):
    pairs = list(addresses.pairs_of(data / "addresses/labelled_lines.csv"))
    sites = list(addresses.pairs_of_sites(data / "addresses/chicago_sites.csv"))
    lines = addresses.write_payments([*pairs, *sites], tmp_path)
    write_reference(tmp_path)
    with bench(tmp_path) as workbench:
        rows = dict(zip(lines, keys_of(workbench), strict=True))
    assert sum(pair.is_one_home for pair in pairs) > 2000 and sum(not pair.is_one_home for pair in pairs) > 600
    for is_geocoded in (False, True):
        joined, apart = addresses.shares(pairs, {line: row["home_key"] for line, row in rows.items()}, is_geocoded)
        assert joined >= 0.95 and apart >= 0.99
    assert addresses.shares(pairs, {line: row["address_key"] for line, row in rows.items()}, True)[1] >= 0.93
    assert len(sites) > 5000
    assert addresses.share_right(sites, {line: row["home_key"] for line, row in rows.items()}) >= 0.85


def test_a_missing_suffix_does_not_get_six_homes_published(tmp_path):
    rows = [
        (f"{30 + n} W Mill{suffix} Apt 5, Dayton, OH 45402", 700 + n, day, f"K{n}")
        for n in range(6)
        for suffix, day in ((" Ave", "3/17/2025"), ("", "3/19/2025"))
    ]
    write_ledger(tmp_path, "a", "Home,Paid,Day,Case", rows, address_line_1="", full_address="Home", case_id="Case")
    with bench(tmp_path, era_scope="own") as workbench:
        assert len({row["home_id"] for row in workbench.rows("payments")}) == 6
        assert [row["is_suppressed"] for row in workbench.rows("era_county_total")] == [True]
        assert len(workbench.rows("possible_double_payments")) == 6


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
        write_lines(Path(name), lines, others=[f"{n} Oak St" for n in range(1, 12)])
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
