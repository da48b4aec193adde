"""Finding a place in the report, keeping one's place in it, and taking it away."""

import struct

import pytest
from browser import chromium, go, least_printed_size, opened, saved
from playwright.sync_api import expect


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


def first_matches(page, queries):
    found = {}
    for query in queries:
        page.fill("#search", query)
        found[query] = page.text_content("#matches li")
    return found


def test_the_search_takes_what_people_type(browser, demo):
    expected = {
        "Saint Clair al": "St. Clair County, AL",
        "De Kalb, Georgia": "DeKalb County, GA",
        "1073": "Jefferson County, AL",
        "United States": "United States",
        "Smallville": "No place matches. For a city or a town, type the name of its county.",
    }
    with opened(browser, demo / "report.html") as page:
        assert first_matches(page, expected) == expected


def test_the_search_on_the_whole_nation(browser, real):
    expected = {
        "Saint Louis": "St. Louis County, MO",
        "Ft Bend": "Fort Bend County, TX",
        "LaSalle": "LaSalle County, IL",
        "LaSalle TX": "La Salle County, TX",
        "Washington, DC": "District of Columbia, DC",
        "Washington": "Washington",
        "6037": "Los Angeles County, CA",
        "Brooklyn": "Kings County, NY",
        "New York City": "Kings County, NY",
        "Houston County": "Houston County, GA",
        "Nashville": "Nashville: Davidson County, TN",
        "Houston": "Houston: Harris County, TX",
    }
    with opened(browser, real / "report.html", "#about") as page:
        assert first_matches(page, expected) == expected
        page.press("#search", "Enter")
        expect(page.locator("h1")).to_have_text("Harris County, Texas")


def test_back_and_the_link_restore_the_choices_and_the_scroll(browser, demo):
    def shown():
        parts = ("#era-map .chosen", "#index-map .chosen", "#period-shown", "#county-table tbody", "th[aria-sort]")
        return [page.text_content(part) for part in parts]

    with opened(browser, demo / "report.html", "#state=GA") as page:
        page.select_option("#era-map select", index=1)
        page.select_option("#index-map select", "Smoothed (ours)")
        page.press("#period", "Home")
        page.press("#period", "ArrowRight")
        page.fill("#county-table input", "ch")
        page.click("#county-table th button:has-text('Foreclosure rate')")
        county = page.locator("#county-table tbody a").first
        county.scroll_into_view_if_needed()
        before, scroll, link = shown(), page.evaluate("scrollY"), page.url.partition("#")[2]
        county.click()
        expect(page.locator("h1")).to_contain_text("County, Georgia")
        assert page.evaluate("scrollY") == 0
        page.go_back()
        expect(page.locator("h1")).to_have_text("Georgia")
        assert shown() == before and page.evaluate("scrollY") == scroll > 2000
    with opened(browser, demo / "report.html", f"#{link}") as page:
        assert shown() == before
        go(page, "#state=GA&era-map=x&period=x&series=x&counties-sort=constructor&counties-rows=x")
        assert page.locator("th[aria-sort]").count() == 0 and page.locator("#county-table tbody tr").count() == 15


def test_a_section_button_moves_the_keyboards_focus(browser, demo):
    with opened(browser, demo / "report.html", "#state=GA") as page:
        for button, section in (("#jumps button:text('Need today')", "#need"), ("#method-hsi button", "#hsi")):
            page.press(button, "Enter")
            expect(page.locator(f"{section} h2:focus")).to_be_in_viewport()
            page.keyboard.press("Tab")
            assert page.locator(f"{section} :focus").count() == 1


def test_on_a_phone_the_first_tap_shows_a_value_and_a_table_keeps_its_names(browser, demo):
    with opened(browser, demo / "report.html", "#state=GA", 390, 720, has_touch=True, is_mobile=True) as page:
        page.locator("#county-table .scroll").evaluate("box => (box.scrollIntoView(), box.scrollLeft = 600)")
        expect(page.locator("#county-table tbody a").first).to_be_in_viewport(ratio=1)
        for item, second in (
            ("#nsp-map [data-county='13299']", None),
            ("#need-against-aid .dots circle >> nth=-1", "#tip a"),
        ):
            page.tap(item)
            expect(page.locator("#tip.shown")).to_contain_text("%")
            assert page.text_content("h1") == "Georgia"
            name = page.text_content("#tip strong")
            page.tap(second or item)
            expect(page.locator("h1")).to_have_text(name.replace(", GA", ", Georgia"))
            go(page, "#state=GA")


def test_each_view_prints_at_9_points_with_no_controls(browser, demo):
    with opened(browser, demo / "report.html") as page:
        for link in ("#county=13121", "#state=GA", "#nation", "#compare=13121&with=US", "#trust", "#about"):
            go(page, link)
            assert least_printed_size(page) >= 9, link
            assert page.locator(":is(input, select, summary, button:not(th button)):visible").count() == 0, link
            expect(page.locator("#synthetic")).to_be_visible()


def test_a_saved_table_has_its_place_units_margins_and_sources(browser, demo):
    with opened(browser, demo / "report.html", "#state=GA") as page:
        name, rows = saved(page, "#county-table")
    share = "Share of renters severely burdened, 2017-2021"
    assert name == "synthetic-georgia-counties.csv" and len(rows) == 159
    assert float(rows[0][f"{share} (%)"]) > float(rows[0][f"90% margin: {share} (percentage points)"]) > 0
    for row in rows:
        assert "Synthetic data" in row["Note"] and "HUD, CHAS tables, 2017-2021 (https://" in row["Source"]


def test_a_saved_picture_has_its_title_place_legend_source_and_label(browser, demo):
    with opened(browser, demo / "report.html", "#state=GA", width=390) as page:
        # What the browser is given to draw is kept, since a picture's words cannot be read back.
        page.evaluate("""() => {
            const decode = Image.prototype.decode;
            Image.prototype.decode = function () {
                window.drawn = decodeURIComponent(this.src);
                return decode.call(this);
            };
        }""")
        for panel, words in (
            ("#era-map", ["Where it went", "Less aid", "Kim and others"]),
            ("#index-over-time", ["The index over time", "90% margin of error", "Argonne"]),
        ):
            with page.expect_download() as download:
                page.click(f"{panel} .save-picture")
            drawn = page.evaluate("drawn").partition("<foreignObject")[2]
            assert all(each in drawn for each in ("Synthetic data", ">Georgia<", "(https://", *words))
            assert "<select" not in drawn and "<button" not in drawn
            picture = download.value.path().read_bytes()
            width, height = struct.unpack(">II", picture[16:24])
            assert download.value.suggested_filename.startswith("synthetic-georgia-")
            assert picture[1:4] == b"PNG" and width == 1920 and 900 < height < 2400 and len(picture) > 50_000
