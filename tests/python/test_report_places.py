"""The report's sentences, regions and comparisons in a real browser, set against the marts."""

import math
import re
from urllib.parse import quote

import pytest
from browser import chromium, figure, flaws_of, go, opened, rewritten, saved, sentence
from playwright.sync_api import expect
from support import by, published

RISK, BURDEN = "Renters at risk of eviction: self-reported, modelled", "Share of renters severely burdened, 2017-2021"
RIVER = "Synthetic service areas/Across the river"


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


def one(out, mart, condition):
    (row,) = published(out, f"from marts.{mart} where {condition}")
    return row


def compared(page):
    return by(saved(page, "#comparison")[1], "Measure")


def test_a_region_and_a_comparison_show_the_marts(browser, demo, tmp_path):
    name = "<b>=1+1"
    with rewritten(demo, tmp_path) as connection:
        for mart in ("region_profile", "region_counties", "hsi_smoothed_region"):
            connection.execute(f"update marts.{mart} set region = ? where region = 'Georgia A'", [name])
    region = one(demo, "region_profile", "region = 'Georgia A'")
    with opened(browser, tmp_path / "report.html") as page:
        page.fill("#search", name)
        page.click("#matches li")
        expect(page.locator("h1")).to_have_text(name)
        assert figure(page, "burdened") == pytest.approx(region["severely_burdened_renters"], rel=0.005)
        assert figure(page, "renters") == pytest.approx(region["smoothed_renter_pct_at_risk"], abs=0.06)
        assert figure(page, "index") == pytest.approx(region["smoothed_hsi"], abs=0.0006)
        assert figure(page, "nsp") == pytest.approx(region["estimated_foreclosure_rate"], abs=0.06)
        assert 0 < figure(page, "filings") <= region["annual_filings"]
        assert page.locator("#need-map [data-county]").count() == region["county_count"]
        paid = [row["ERA paid, through March 2023"] for row in saved(page, "#county-table")[1]]
        assert sum(float(amount or 0) for amount in paid) == pytest.approx(float(region["era_amount"]))

        page.fill("#compare-with", "alabama")
        page.press("#compare-with", "Enter")
        label = f"{name} (Synthetic service areas)"
        expect(page.locator("h1")).to_have_text(f"{label} and Alabama")
        page.reload()
        rows = compared(page)
        state = published(demo, "from marts.hsi_smoothed_state where state_fips = '01' order by first_week")[-1]
        values = region["smoothed_renter_pct_at_risk"], state["renter_pct_at_risk"]
        margins = region["smoothed_renter_pct_at_risk_moe"], state["renter_pct_at_risk_moe"]
        assert [float(rows[RISK][title]) for title in (label, "Alabama")] == pytest.approx(values, abs=0.006)
        assert float(rows[RISK][f"Margin of {label}"]) == pytest.approx(margins[0], abs=0.006)
        differs = abs(values[0] - values[1]) > math.hypot(*margins)
        assert rows[RISK]["Do they differ?"] == ("They differ" if differs else "Within the margins")
        assert float(rows[BURDEN][label]) == pytest.approx(region["severely_burdened_pct"], abs=0.001)
        aid = rows["ERA paid per renter household, through March 2023"]
        assert float(aid[label]) == pytest.approx(float(region["era_per_renter_household"]), abs=0.01)
        assert page.locator("#view b").count() == 0


def test_a_difference_is_claimed_only_beyond_the_margins(browser, demo, tmp_path):
    """Against 10 ± 3, a margin of 4 allows a gap of 5."""
    rates = {"13121": (10, 3), "01073": (15.1, 4), "01089": (14.9, 4), "01097": (40, None), "13089": (40, 1)}
    with rewritten(demo, tmp_path) as connection:
        update = "update marts.hsi_smoothed_county set renter_pct_at_risk = ?, renter_pct_at_risk_moe = ?"
        connection.executemany(f"{update} where county_geoid = ?", [(*rate, code) for code, rate in rates.items()])
    verdicts = {"01073": "They differ", "01089": "Within the margins", "01097": "Not tested"}
    verdicts |= dict.fromkeys(("13089", "GA", quote(RIVER)), "The survey cannot tell")
    with opened(browser, tmp_path / "report.html", width=360) as page:
        for other, verdict in verdicts.items():
            assert flaws_of(page, [f"#compare=13121&with={other}"]) == []
            assert page.text_content(f"#comparison tr:has-text('{RISK}') td:last-child").startswith(verdict)
            assert ("higher" in sentence(page, "risk of eviction")) == (verdict == "They differ")
        go(page, "#compare=13121&with=GA")
        assert "overlap" in compared(page)[BURDEN]["Do they differ?"]
        assert flaws_of(page, [f"#region={RIVER}", "#compare=GA&with=13", "#compare=GA&with=AL"]) == []
        for link in ("#compare=GA", "#compare=GA&with=%", "#region=GA"):
            go(page, link)
            assert page.text_content("h1") == "Not found"


def test_each_sentence_names_its_place_its_date_and_its_kind(browser, demo):
    names = {"#county=13121": "Fulton County, Georgia", "#state=GA": "Georgia", f"#region={RIVER}": "Across the river"}
    with opened(browser, demo / "report.html") as page:
        for link, name in names.items():
            go(page, link)
            for text in page.locator("#answer p:not(.note)").all_text_contents():
                assert text.startswith("Synthetic: ") and re.search(r"\b20\d\d\b", text) and "peak" not in text, text
                assert name in text or "Fulton County, Georgia" in text, text
                assert len(text.split()) <= 32, text
            assert "through March 2023" in page.text_content("#finding-era, #tile-era")
            assert "self-reported" in page.text_content("#tile-renters") and "range" in page.text_content(
                "#tile-renters"
            )
            assert ("statewide survey" in page.text_content("#hsi .byline")) == (link != "#state=GA")


@pytest.mark.parametrize(
    ("origin", "limit", "last_month", "words"),
    [
        ("payments", "2022-06-15", "2022-06-01", "through Jun 15, 2022"),
        ("payments", "2025-12-31", "2022-02-01", "through February 2022"),
        ("released", "2022-06-15", "2023-03-01", "through March 2023"),
    ],
)
def test_the_end_of_aid_follows_the_data_and_the_setting(browser, demo, tmp_path, origin, limit, last_month, words):
    with rewritten(demo, tmp_path) as connection:
        connection.execute("update marts.build_settings set value = ? where setting = 'era_last_payment_date'", [limit])
        connection.execute("delete from marts.era_state_month where month_of_payment > ?", [last_month])
        connection.execute("update marts.era_state_month set origin = ?", [origin])
        connection.execute("update marts.era_county_total set origin = ?", [origin])
    with opened(browser, tmp_path / "report.html", "#state=GA") as page:
        assert words in page.text_content("#tile-era")


def test_a_sum_of_some_counties_says_so(browser, demo, tmp_path):
    with rewritten(demo, tmp_path) as connection:
        connection.execute("update marts.hsi_smoothed_state set county_count = 154 where state_fips = '13'")
    with opened(browser, tmp_path / "report.html", "#state=GA") as page:
        assert "154 of 159 counties" in page.text_content("#tile-renters")


def test_real_need_and_treasurys_totals(browser, real):
    with opened(browser, real / "report.html") as page:
        (nation,) = published(
            real, "select sum(severely_burdened_renters) as n from marts.county_renter_need where state_fips < '60'"
        )
        assert figure(page, "burdened") == pytest.approx(nation["n"], rel=0.005)
        assert page.locator("#need-map [data-county]:not(.no_data)").count() >= 3141
        assert "Filings" not in page.text_content("#need-map select") + page.text_content("#county-table thead")
        assert re.search(r"\$36.3 billion.*September 2024.*December 2022", page.text_content("#finding-treasury"))

        for link in ("#state=MN", "#state=CT", "#state=TX", "#state=FL", "#state=TN", "#county=27053"):
            go(page, link)
            assert page.locator("#finding-trend, #tile-trend, #tile-change, #filings-over-time").count() == 0, link
        assert "Legal Services Corporation found at least 4,898 " in sentence(
            page, "Hennepin County, Minnesota in the year"
        )

        go(page, "#county=47037")
        davidson = one(real, "county_renter_need", "county_geoid = '47037'")
        assert figure(page, "trend") == round(abs(davidson["filings_pct_of_2019"] - 100))

        go(page, "#state=OH")
        dollars = float(one(real, "era_treasury_state", "state_fips = '39'")["assistance_amount"])
        assert f"${dollars / 1e6:.0f} million" in sentence(page, "Treasury")
        assert sum(float(row["Treasury's total"]) for row in saved(page, "#grantees")[1]) == pytest.approx(dollars)

        go(page, "#county=39049")
        assert sentence(page, "filings").startswith("The Eviction Tracking System found 25,081 ")
        months = saved(page, "#filings-over-time")[1]
        assert [row["Month"] for row in months if row["Provisional"] == "true"] == ["2025-07-01"]
        assert page.locator(".provisional circle").count() == 1

        county = published(real, "from marts.county_renter_need where are_filings_modelled order by county_geoid")[0]
        go(page, f"#county={county['county_geoid']}")
        bounds = f"95% range {county['annual_filings_lower']:,} to {county['annual_filings_upper']:,}"
        assert re.search(f"Eviction Lab estimates .*Modelled; {bounds}", page.text_content("#finding-filings"))

        go(page, "#trust")
        assert "court count of 2018 and 2019 (filings per renter) ranks counties well" in page.text_content("#view")
        texts = page.locator("#view p, #view li").all_text_contents()
        sentences = [each for text in texts for each in re.split(r"(?<=\.) (?=[A-Z])", text)]
        assert sum(each.startswith("Judged by") for each in sentences) > 5
        assert not [each for each in sentences if len(each.split()) > 32]
