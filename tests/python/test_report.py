"""The report in a real browser, set against the marts."""

import re

import pytest
import yaml
from browser import chromium, figure, flaws_of, go, opened, printed_pages, rewritten, saved, words_on_first_screen
from era_world import COUNTY, payment, write_world
from playwright.sync_api import expect
from support import ROOT, bench, published
from test_exports import write_export

from housing_warehouse.publish.report import write_report
from housing_warehouse.publish.report.figures import QUERIES


def exposed(folder):
    exposure = yaml.safe_load((ROOT / "models" / folder / "_exposures.yml").read_text())["exposures"][0]
    return re.findall(r"ref\('(\w+)'\)", " ".join(exposure["depends_on"]))


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


def largest(out, condition="era_status = 'published'"):
    query = f"from marts.county_housing_profile where {condition} order by era_amount desc, county_geoid limit 1"
    return published(out, query)[0]


def rows_of(out, mart, county):
    return published(out, f"from marts.{mart} where county_geoid = '{county['county_geoid']}' order by all")


def title(county):
    return f"{county['county_name']}, {county['state_name']}"


def report_from(folder, path, **variables):
    """Builds only the marts that the exposure lists."""
    with bench(folder, **variables) as workbench:
        workbench.connection.execute("create schema if not exists marts")
        for mart in {*exposed("marts"), *exposed("extras") * variables.get("with_extras", True)}:
            workbench.connection.execute(f"create table marts.{mart} as from {workbench.ref(mart)}")
        write_report(workbench.connection, path)
    return path


@pytest.mark.parametrize(("folder", "queries"), [("marts", QUERIES), ("extras", QUERIES / "extras")])
def test_the_exposures_list_the_marts_that_are_read(folder, queries):
    text = " ".join(path.read_text() for path in queries.glob("*.sql"))
    assert set(re.findall(r"(?:from|join) (\w+\.\w+)", text)) == {f"marts.{mart}" for mart in exposed(folder)}
    assert all(any((ROOT / "models" / folder).rglob(f"{mart}.sql")) for mart in exposed(folder))


def test_a_county_opened_by_its_link_shows_the_marts(browser, demo):
    county = largest(demo)
    with opened(browser, demo / "report.html", f"#county={county['county_geoid']}") as page:
        assert page.text_content("h1") == title(county)
        assert figure(page, "era") == pytest.approx(float(county["era_amount"]), rel=0.005)
        assert figure(page, "per-need") == pytest.approx(float(county["era_per_mean_renter_at_risk"]), abs=0.5)
        assert figure(page, "index") == pytest.approx(county["smoothed_hsi"], abs=0.0006)
        assert figure(page, "renters") == pytest.approx(county["smoothed_renter_pct_at_risk"], abs=0.06)
        assert figure(page, "nsp") == pytest.approx(county["estimated_foreclosure_rate"], abs=0.06)

        months = {row["Month"]: row["ERA paid"] for row in saved(page, "#aid-over-time")[1] if row["ERA paid"] != "0"}
        assert {month: float(amount) if amount else None for month, amount in months.items()} == {
            str(row["month_of_payment"]): None if row["is_suppressed"] else float(row["sum_assistance_amount"])
            for row in rows_of(demo, "era_county_month", county)
        }
        series = saved(page, "#index-over-time")[1]
        for name, mart in (("Smoothed (ours)", "hsi_smoothed_county"), ("Published method", "hsi_county")):
            expected = {str(row["period_start"]): row["hsi"] for row in rows_of(demo, mart, county)}
            shown = {row["From"]: float(row["Index"]) for row in series if row["Series"] == name}
            assert expected and shown == pytest.approx(expected, abs=0.0001)
        tracts = {row["Tract"]: (float(row["Dollars"]), int(row["Addresses"])) for row in saved(page, "#tracts")[1]}
        assert len(tracts) > 2 and tracts == {
            row["tract_geoid"]: (float(row["sum_assistance_amount"]), row["unique_assisted_addresses"])
            for row in rows_of(demo, "era_tract_total", county)
        }
        kinds = saved(page, "#breakdowns")[1]
        for kind in ("Purpose", "Payee", "Program"):
            dollars = sum(float(row["Dollars"]) for row in kinds if row["By"] == kind)
            assert dollars == pytest.approx(float(county["era_amount"]), abs=0.001)
        assert len(saved(page, "#grantees")[1]) == len(rows_of(demo, "era_county_grantees", county))


def test_a_county_opens_from_a_map_a_table_and_the_search_box(browser, demo):
    county = largest(demo)
    with opened(browser, demo / "report.html") as page:
        page.click("#county-table tbody a")
        expect(page.locator("h1")).to_have_text(title(county))
        page.click(f".trail a:text('{county['state_name']}')")
        expect(page.locator("h1")).to_have_text(county["state_name"])
        page.click(f"#era-map [data-county='{county['county_geoid']}']")
        expect(page.locator("h1")).to_have_text(title(county))
        page.go_back()
        expect(page.locator("h1")).to_have_text(county["state_name"])
        page.fill("#search", f"{county['county_name']} {county['state_code']}".lower())
        page.click("#matches li")
        expect(page.locator("h1")).to_have_text(title(county))
        go(page, "#county=00000")
        assert page.text_content("h1") == "Not found"


def test_the_keyboard_alone_reaches_a_county(browser, demo):
    with opened(browser, demo / "report.html") as page:
        for key in ["Tab"] * 4 + [*"alabama", "Enter"]:
            page.keyboard.press(key)
        expect(page.locator("h1:focus")).to_have_text("Alabama")
        page.focus("#nsp-map .map")
        page.keyboard.press("ArrowDown")
        first = page.text_content("#tip strong")
        page.keyboard.press("ArrowDown")
        second = page.text_content("#tip strong")
        page.keyboard.press("Enter")
        assert first != second
        expect(page.locator("h1:focus")).to_have_text(second.replace(", AL", ", Alabama"))


@pytest.mark.parametrize(
    ("status", "words"), [("suppressed", "too few addresses"), ("not_covered", "could not be used")]
)
def test_a_county_without_a_figure_gives_the_reason(browser, demo, status, words):
    county = largest(demo, f"era_status = '{status}'")
    with opened(browser, demo / "report.html", f"#county={county['county_geoid']}") as page:
        assert words in page.text_content("#era .gaps") and "$" not in page.text_content("#answer")
        assert page.locator("#tracts, #breakdowns, .paid").count() == 0


def colours_of(page, part):
    return page.locator(f"#index-{part} [data-county]").evaluate_all(
        "paths => Object.fromEntries(paths.map(path => [path.dataset.county, path.getAttribute('fill')]))"
    )


def lightness_by(seen):
    return [int(colour[1:3], 16) for _, colour in sorted(seen)]


def test_argonnes_maps_show_each_periods_bins_and_parts(browser, real):
    rows = published(real, "from marts.hsi_county where hsi is not null order by first_week")
    with opened(browser, real / "report.html") as page:
        for key, week in (("Home", rows[0]["first_week"]), ("End", rows[-1]["first_week"])):
            page.press("#period", key)
            drawn = {part: colours_of(page, part) for part in ("whole", "owners", "renters")}
            period = [row for row in rows if row["first_week"] == week and row["county_geoid"] in drawn["whole"]]
            bins = lightness_by({(row["hsi_bin"], drawn["whole"][row["county_geoid"]]) for row in period})
            assert len(period) > 3100 and len(bins) == 5 and bins == sorted(set(bins))
            for part in ("owner", "renter"):
                known = [row for row in period if row[f"{part}_pct_at_risk"] is not None]
                shades = lightness_by(
                    (-row[f"{part}_pct_at_risk"], drawn[f"{part}s"][row["county_geoid"]]) for row in known
                )
                assert shades == sorted(shades) and len(set(shades)) > 3


def test_the_smoothed_map_keeps_one_scale(browser, demo):
    rows = published(demo, "from marts.hsi_smoothed_county where hsi is not null order by first_week")
    with opened(browser, demo / "report.html") as page:
        page.select_option("#index-map select", "Smoothed (ours)")
        ramp, seen = page.inner_html("#index-whole .ramp"), []
        for key, week in (("Home", rows[0]["first_week"]), ("End", rows[-1]["first_week"])):
            page.press("#period", key)
            colours = colours_of(page, "whole")
            seen += [(row["hsi"], colours[row["county_geoid"]]) for row in rows if row["first_week"] == week]
            assert page.inner_html("#index-whole .ramp") == ramp
    # Over both periods together, a higher index is never darker.
    lightness = lightness_by(seen)
    assert lightness == sorted(lightness) and len(set(lightness)) > 2


def test_a_county_prints_on_one_page_that_says_synthetic(browser, demo):
    with opened(browser, demo / "report.html", f"#county={largest(demo)['county_geoid']}") as page:
        assert [printed_pages(page, paper) for paper in ("Letter", "A4")] == [1, 1]
        name, rows = saved(page, "#tracts")
        assert name.startswith("synthetic-") and all("Synthetic data" in row["Note"] for row in rows)
        page.emulate_media(media="print")
        expect(page.locator("#synthetic")).to_be_visible()


def sample_links(out):
    """Each view, each state, and a county of each mix of figures and gaps."""
    query = """select min(county_geoid) as geoid from marts.county_housing_profile
        group by era_status, hsi_reason, smoothed_reason, nsp_reason, outcome_reason, mean_need_reason"""
    states = published(out, "select distinct state_code from marts.county_housing_profile")
    counties = [f"#county={row['geoid']}" for row in published(out, query)]
    return ["#", "#trust", *(f"#state={row['state_code']}" for row in states), *counties]


def test_no_demo_view_is_broken_on_a_phone(browser, demo):
    with opened(browser, demo / "report.html", width=360) as page:
        assert flaws_of(page, sample_links(demo)) == []


def test_the_real_report(browser, real):
    with opened(browser, real / "report.html") as page:
        assert page.locator("#synthetic").count() == 0
        assert page.locator("#era-map [data-county]").count() >= 3141
        assert "2,095 counties$22.3 billion" in page.text_content("#tile-era")
        assert page.locator(".part h2").count() == 5 and page.locator(".part .gaps").count() == 0
        page.fill("#county-table input", "hillsborough, fl")
        expect(page.locator("#county-table tbody tr")).to_contain_text(["$209,625,616"])

        go(page, "#state=NV")
        (nevada,) = published(real, "from marts.era_state_total where state_fips = '32'")
        assert figure(page, "coverage") == round(100 * nevada["covered_population_share"]) < 20
        assert "unknown, and not zero" in page.text_content("#tile-era")

        unpaid = largest(real, "era_status = 'no_payments'")
        go(page, f"#county={unpaid['county_geoid']}")
        assert "lists no payment" in page.text_content("#era .gaps")

        go(page, "#trust")
        assert page.locator("#grantee-funnel tbody tr").last.locator("td").all_text_contents()[1:3] == ["205", "196"]
        query = "from marts.method_validation where method = 'NSP' and is_headline and scope = 'national'"
        (nsp,) = published(real, query)
        plot = page.locator(".panel:has(.dots.nsp)")
        assert f"r = {nsp['correlation']:.2f}" in plot.text_content()
        assert plot.locator(".dots circle").count() == nsp["counties"]
        assert not re.search(
            "too much|too little|on file|fails", " ".join(row["Why"] for row in saved(page, "#grantees")[1])
        )
        assert flaws_of(page, sample_links(real)) == []


@pytest.mark.parametrize("width", [1280, 390])
def test_the_first_screen_says_little(browser, real, width):
    with opened(browser, real / "report.html", width=width) as page:
        for link in ("#state=MN", "#state=TX", "#county=27053", "#county=12057", "#county=39049", "#"):
            go(page, link)
            assert page.locator(".finding").count() in (2, 3) and words_on_first_screen(page) < 120, link
            assert not re.search("at risk|2008", page.text_content("#answer")), link


def test_a_build_with_one_method_shows_no_empty_panel(browser, data, tmp_path):
    with opened(browser, report_from(data / "nsp_hud", tmp_path / "report.html")) as page:
        assert page.locator(".map").count() == page.locator("#nsp-map .map").count() == 1
        assert flaws_of(page, ["#", "#trust", "#state=WA", "#county=53033"]) == []
        assert "foreclosure began" in page.text_content("#nsp")
        assert "no figures of aid are loaded" in page.text_content("#era .gaps")


def test_a_build_with_no_county_says_so(browser, demo, tmp_path):
    with rewritten(demo, tmp_path) as connection:
        for mart in ("county_housing_profile", "era_county_coverage", "era_county_total", "hsi_county_baseline"):
            connection.execute(f"delete from marts.{mart}")
        connection.execute("delete from marts.nsp_county")
    with opened(browser, tmp_path / "report.html") as page:
        assert "give no county a figure" in page.text_content("#answer") and page.locator(".panel").count() == 0


def test_ones_own_payments_are_labelled_and_hold_no_small_group(browser, tmp_path):
    june = [payment(f"{number} Quince St", COUNTY) for number in range(1, 13)]
    july = payment("77 Quince St", COUNTY, date_of_payment="2021-07-01", amount_of_payment="4321.87")
    write_world(tmp_path / "data", [*june, july, payment("78 Quince St", COUNTY, date_of_payment="2021-08-01")])
    path = report_from(tmp_path / "data", tmp_path / "report.html", era_scope="own", era_min_addresses=12)
    assert not re.search(r"quince|\b4321\.?87\b", path.read_text(encoding="utf-8"), re.IGNORECASE)
    with opened(browser, path, "#county=39049") as page:
        caveats = " ".join(page.locator(".caveat").all_text_contents())
        assert "not a county's whole spending" in caveats and "era_min_addresses = 12" in caveats
        assert page.text_content("#answer").startswith(
            "The loaded payments show $5,622 of rental assistance in Franklin"
        )
        months = saved(page, "#aid-over-time")[1]
        assert [(row["Loaded payments"], row["Addresses"]) for row in months] == [("1200", "12"), ("", ""), ("", "")]
        assert all("not a county's whole spending" in row["Note"] for row in months)
        assert flaws_of(page, ["#", "#trust", "#state=OH", "#county=39049", "#county=39001"]) == []


def test_a_program_that_is_no_era_grantee_is_not_called_era(browser, tmp_path):
    write_export(tmp_path / "data", year=2031)
    path = report_from(tmp_path / "data", tmp_path / "report.html", era_scope="own")
    with opened(browser, path, "#county=39049") as page:
        assert "through January 2031" in page.text_content("#answer")
        for link in ("#state=OH", "#trust", "#compare=39049&with=39041", "#county=39041", "#county=39049", "#"):
            go(page, link)
            assert not re.findall(r".{0,40}(?:ERA|Treasury|2023).{0,40}", page.text_content("#view")), link


def test_users_text_stays_text(browser, demo, tmp_path):
    name = '=1+1,"</script><img src=x>{{ 7 * 7 }}'
    with rewritten(demo, tmp_path) as connection:
        connection.execute("update marts.dim_grantee set grantee_name = ?", [name])
        connection.execute("update marts.build_settings set is_default = setting <> 'nsp_hud_rate_unit'")
        connection.execute("update marts.build_settings set value = ? where not is_default", [name])
    with opened(browser, tmp_path / "report.html", "#trust") as page:
        assert page.text_content("#grantees td") == name
        assert saved(page, "#grantees")[1][0]["Grantee"] == f"'{name}"
        go(page, "#about")
        assert name in page.text_content("#settings") and name in page.locator(".caveat").last.text_content()
        assert page.locator("img").count() == 0


INDEX_NOISE = {
    "hsi": 0.005,
    "hsi_moe": 0.001,
    "owner_pct_at_risk": 0.3,
    "renter_pct_at_risk": 1,
    "renter_pct_at_risk_moe": 0.2,
}
NOISE = {
    **dict.fromkeys(("hsi_county", "hsi_smoothed_county", "hsi_smoothed_region"), INDEX_NOISE),
    "county_month_profile": {"era_amount": 100_000, "era_addresses": 100},
    "era_tract_total": {"sum_assistance_amount": 100_000, "unique_assisted_addresses": 100},
    "county_eviction_filings": {"filings": 50},
    "county_evictions": {"threatened_pct": 2},
}


def test_the_nation_in_60_periods_is_under_15_mb(browser, demo, tmp_path):
    """Each county gets the demo's largest county's rows, in as many periods and tracts as the nation has."""
    model = largest(demo)["county_geoid"]
    geoid, week = "counties.county_geoid as county_geoid", "13 + n as first_week"
    days = "date '2020-08-19' + 20 * n as period_start, date '2020-09-14' + 20 * n as period_end"
    month = "(date '{}' + to_months(n))::date as month_start"
    names = ", ".join(
        f"counties.{name} as {name}" for name in ("county_name", "state_fips", "state_code", "state_name")
    )
    copies = {
        "county_housing_profile": (1, names),
        "county_month_profile": (27, month.format("2021-01-01")),
        "hsi_county": (60, f"{week}, {days}"),
        "hsi_smoothed_county": (60, f"{week}, {days}"),
        "era_tract_total": (22, "counties.county_geoid || (100100 + n) as tract_geoid"),
        "era_county_assistance_type": (5, "'kind ' || n as assistance_type"),
        "era_county_payee_type": (4, "'kind ' || n as payee_type"),
        "era_county_program": (2, "'ERA' || n as program"),
        "county_mortgage_delinquency": (27, month.format("2008-01-01")),
        "county_evictions": (19, "2000 + n as eviction_year"),
        "county_renter_need": (1, names.replace(", counties.state_name as state_name", "")),
        "county_eviction_filings": (120, month.format("2016-01-01")),
    }
    with rewritten(demo, tmp_path) as connection:
        for mart, (count, changes) in copies.items():
            order = ", era_amount desc nulls last" if "profile" in mart else ""
            connection.execute(f"""create or replace table marts.{mart} as
                select one.* replace ({geoid}, {changes})
                from (from marts.{mart} order by county_geoid = '{model}' desc {order} limit 1) as one,
                    marts.dim_county as counties, (select range::integer as n from range({count}))""")
        for mart in ("hsi_state", "hsi_smoothed_state"):
            connection.execute(f"""create or replace table marts.{mart} as
                select one.* replace (states.state_fips as state_fips, {week}, {days})
                from (from marts.{mart} limit 1) as one, (select distinct state_fips from marts.dim_county) as states,
                    (select range::integer as n from range(60))""")
        connection.execute(f"""create or replace table marts.hsi_smoothed_region as
            select one.* replace ('Region ' || regions.range as region, {week}, {days})
            from (from marts.hsi_smoothed_region order by hsi limit 1) as one, range(400) as regions,
                (select range::integer as n from range(60))""")
        # Copies would pack into almost nothing, so each figure is moved about as far as a real one's.
        for mart, steps in NOISE.items():
            changes = ", ".join(f"{name} = {name} + {step} * random()" for name, step in steps.items())
            connection.execute(f"select setseed(0); update marts.{mart} set {changes}")
        assert connection.execute("select count(*) from marts.hsi_smoothed_county").fetchall()[0][0] > 3200 * 60
    assert (tmp_path / "report.html").stat().st_size < 15_000_000
    with opened(browser, tmp_path / "report.html", "#county=48201") as page:
        assert len(saved(page, "#index-over-time")[1]) == 120
