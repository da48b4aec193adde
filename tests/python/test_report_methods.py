"""What the report says of the three methods, with the extras and without, set against the marts."""

import re

import pytest
from browser import beside, chromium, figure, flaws_of, go, opened, rewritten, saved
from playwright.sync_api import expect
from support import by, published
from test_report import exposed, report_from

FULTON = "13121"


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture(scope="module")
def methods_alone(demo, tmp_path_factory):
    """The demo's report from the methods' marts alone."""
    folder = tmp_path_factory.mktemp("methods")
    with rewritten(demo, folder) as connection:
        connection.execute("update marts.build_settings set value = 'false' where setting = 'with_extras'")
        for mart in exposed("extras"):
            connection.execute(f"drop table marts.{mart}")
    return folder


def value(out, query):
    (row,) = published(out, query)
    return float(*row.values())


@pytest.mark.parametrize("size", [(1366, 650), (390, 720)])
def test_the_first_screen_names_the_three_methods(browser, demo, methods_alone, size):
    names = ["Emergency Rental Assistance", "Housing Stability Index", "Foreclosure estimates"]
    for out in (demo, methods_alone):
        with opened(browser, out / "report.html", "", *size) as page:
            for link in (f"#county={FULTON}", "#state=GA", "#nation"):
                go(page, link)
                cards = page.locator(".method").all()
                for name, whose, card in zip(names, ("Kim", "Argonne", "HUD"), cards, strict=True):
                    expect(page.locator(f"#jumps button:text('{name}')")).to_be_in_viewport(ratio=1)
                    assert card.locator("h2").text_content().startswith(name)
                    assert re.search(rf"{whose}.*20\d\d", card.locator(".whose a[href^=https]").text_content())
                    assert re.search(r"20\d\d", card.locator(".what").text_content())
                    if size[0] > 1000:
                        expect(card.locator(".figure")).to_be_in_viewport(ratio=1)
            sections = page.locator(".part").evaluate_all("parts => parts.map(part => part.id)")
            assert sections == ["era", "hsi", "nsp", *["need"] * (out == demo), "places"]


def test_without_the_extras_the_page_is_whole_and_nothing_is_ours(browser, demo, methods_alone):
    with opened(browser, methods_alone / "report.html", width=360) as page:
        for link in ("#nation", "#trust", "#state=GA", f"#county={FULTON}", f"#compare={FULTON}&with=US"):
            assert flaws_of(page, [link]) == []
            assert not re.findall(r"(?i)\bours\b|\bour |smoothed|filings", page.text_content("#view")), link
        go(page, "#trust")
        assert page.locator("#answer p").count() == 3
        funnel = published(demo, "from marts.era_grantee_funnel where aggregation = 'county_total' order by step_order")
        shown = [(row["Step"], int(row["Left in totals"])) for row in saved(page, "#grantee-funnel")[1]]
        assert shown == [(row["step"], row["grantees_left"]) for row in funnel]
        counted = "from marts.era_row_ledger where aggregation = 'county_total' and fate = 'aggregated'"
        assert int(saved(page, "#row-funnel")[1][-1]["Left in totals"]) == value(
            demo, f"select sum(row_count) {counted}"
        )


def test_a_county_stands_beside_its_state_and_the_nation(browser, demo):
    def summed(expression, mart):
        areas = (f"county_geoid = '{FULTON}'", "county_geoid like '13%'", "county_geoid < '60'")
        return [value(demo, f"select {expression} from marts.{mart} and {area}") for area in areas]

    def latest(column, series):
        areas = (f"county where county_geoid = '{FULTON}'", "state where state_fips = '13'", "nation")
        return [value(demo, f"select arg_max({column}, first_week) from marts.{series}_{area}") for area in areas]

    aided = "county_housing_profile where era_amount is not null"
    expected = {
        "era": summed("sum(era_amount)", aided),
        "hsi": latest("hsi", "hsi"),
        "nsp": summed(
            "100 * sum(estimated_number_foreclosures) / sum(estimated_number_mortgages)", "nsp_county where true"
        ),
        "per-renter": summed("round(sum(era_amount) / sum(renter_households))", aided),
        "index": latest("hsi", "hsi_smoothed"),
        "renters": latest("renter_pct_at_risk", "hsi_smoothed"),
        "owners": latest("owner_pct_at_risk", "hsi_smoothed"),
        "baseline": summed("100 * sum(units_at_risk) / sum(occupied_units)", "hsi_county_baseline where true"),
        "burdened-share": summed(
            "100 * sum(severely_burdened_renters) / sum(renter_households)", "county_renter_need where true"
        ),
    }
    within = {"era": {"rel": 0.005}, "hsi": {"abs": 6e-4}, "index": {"abs": 6e-4}, "baseline": {"abs": 0.006}}
    with opened(browser, demo / "report.html", f"#county={FULTON}") as page:
        for name, figures in expected.items():
            shown = [figure(page, name), *beside(page, f":is(#method-{name}, #tile-{name})")]
            assert shown == pytest.approx(figures, **within.get(name, {"abs": 0.06})), name
        assert "differ by state" in page.text_content("#tile-filings-rate .nation")

        page.fill("#compare-with", "united states")
        page.press("#compare-with", "Enter")
        rows = by(saved(page, "#comparison")[1], "Measure")
        share = rows["Share of renters severely burdened, 2017-2021"]
        assert float(share["United States"]) == pytest.approx(expected["burdened-share"][2], abs=0.001)
        assert share["Unit"] == "%" and "includes the other" in share["Do they differ?"]


def test_cook_county_beside_illinois_and_the_nation(browser, data, tmp_path):
    with opened(browser, report_from(data / "chas", tmp_path / "report.html"), "#county=17031") as page:
        assert [figure(page, "burdened-share"), *beside(page, "#tile-burdened-share")] == [21.4, 20.5, 20.6]


def test_a_missing_index_says_which_input_is_lacking_in_its_place(browser, demo, tmp_path):
    with rewritten(demo, tmp_path) as connection:
        for mart in ("hsi_county", "hsi_state", "hsi_nation"):
            connection.execute(f"update marts.{mart} set hsi = null, owner_pct_at_risk = null")
        connection.execute("update marts.hsi_county set reason_code = 'no_owner_incomes'")
    with opened(browser, tmp_path / "report.html") as page:
        assert re.search("No figure.*S2506.*Our smoothed index was", page.text_content("#method-hsi"))
        page.select_option("#index-map select", "Published method")
        expect(page.locator("#index-whole .absent")).to_contain_text("S2506")
        expect(page.locator("#index-whole .map")).to_be_hidden()
        expect(page.locator("#index-renters .map")).to_be_visible()


def test_the_periods_are_those_of_the_marts(browser, demo, tmp_path):
    with rewritten(demo, tmp_path) as connection:
        connection.execute("update marts.hsi_county_baseline set acs_period = '2020-2024'")
        connection.execute("update marts.nsp_county set foreclosure_period = '18 months to March 2025'")
    with opened(browser, tmp_path / "report.html") as page:
        for link in ("#state=GA", f"#county={FULTON}"):
            go(page, link)
            assert "2020-2024" in page.text_content("#method-hsi") and "March 2025" in page.text_content("#finding-nsp")
            assert not re.search("2015|before the pandemic|June 2008", page.text_content("#view"))


def test_huds_totals_give_no_figure_for_another_period(browser, data, tmp_path):
    path = report_from(data / "nsp_hud", tmp_path / "report.html", nsp_reference_year=2025, with_extras=False)
    with opened(browser, path, "#state=CA") as page:
        assert "for the period that is set" in page.text_content("#method-nsp .absent")
        assert "18 months" not in page.text_content("#view")
        assert flaws_of(page, ["#nation", "#trust", "#county=06037", "#compare=CA&with=US"]) == []


def test_a_rate_on_a_small_base_shows_it_and_leads_no_ranking(browser, demo, tmp_path):
    update = """update marts.nsp_county set estimated_number_foreclosures = $1, estimated_number_mortgages = $2,
        estimated_foreclosure_rate = 100 * $1 / $2 where county_geoid = $3"""
    with rewritten(demo, tmp_path) as connection:
        connection.executemany(update, [(90, 99, "13001"), (80, 100, "13003")])
    with opened(browser, tmp_path / "report.html", "#state=GA") as page:
        page.click("#county-table th button:has-text('Foreclosure rate')")
        codes = [row["County code"] for row in saved(page, "#county-table")[1]]
        assert (codes[0], codes[-1]) == ("13003", "13001")
        assert page.locator("#nsp-map .small_base[data-county='13001']").count() == 1
        go(page, "#county=13001")
        assert "90 of 99 mortgages" in page.text_content("#finding-nsp")
        assert page.locator("#foreclosures-in-state").count() == 0
        go(page, "#county=13003")
        assert page.text_content("#foreclosures-in-state strong") == "highest of 158"
        go(page, "#compare=13001&with=13003")
        assert re.search("90 of 99.*Not comparable", page.text_content("#comparison tr:has-text('Foreclosure rate')"))


def test_a_county_that_the_authors_left_out_is_unknown(browser, methods_alone, tmp_path):
    with rewritten(methods_alone, tmp_path) as connection:
        for mart in ("era_county_total", "era_county_month"):
            connection.execute(f"delete from marts.{mart} where county_geoid = '{FULTON}'")
        connection.execute(f"""update marts.era_county_coverage
            set is_incomplete = true, incomplete_reason_code = 'left_out' where county_geoid = '{FULTON}'""")
    with opened(browser, tmp_path / "report.html", f"#county={FULTON}") as page:
        assert "its aid is unknown" in page.text_content("#method-era .absent")


def test_a_region_of_planning_regions_says_why_it_is_empty(browser, demo, tmp_path):
    with rewritten(demo, tmp_path) as connection:
        connection.execute("""insert into marts.region_counties (region_set, region, county_geoid, reason_code)
            values ('metro', 'Hartford', '09110', 'planning_region')""")
        connection.execute("""insert into marts.region_profile (region_set, region, county_count)
            values ('metro', 'Hartford', 1)""")
    with opened(browser, tmp_path / "report.html", "#region=metro/Hartford") as page:
        assert page.locator(".method .absent:has-text('planning regions')").count() == 3


def test_legends_name_their_ends_and_terms_are_explained_where_they_first_appear(browser, demo):
    terms = {"suppressed": "“Suppressed” means", "not covered": "“Not covered” means", "bridged": "“Bridged” means"}
    with opened(browser, demo / "report.html") as page:
        assert page.locator("#index-whole .ends span").all_text_contents() == ["Least stable", "Most stable"]
        assert page.locator("#index-whole .ramp b").all_text_contents() == [f"Bin {n}" for n in range(1, 6)]
        assert page.locator(".ends").count() == page.locator(".map").count()
        blocks = page.locator(".method, .tile, .panel").all_text_contents()
        for term, meaning in {**terms, "era1": "two rounds"}.items():
            assert meaning in next(text for text in blocks if term in text.lower())
        page.select_option("#era-map select", index=2)
        assert "per modelled renter at risk" in page.text_content("#era-map .chosen")
        assert page.text_content("#era-map .source").startswith("Our own calculation")
