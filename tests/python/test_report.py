"""The report in headless Chromium, with every request blocked and recorded."""

import shutil
from contextlib import contextmanager

import duckdb
import pytest
from playwright.sync_api import expect, sync_playwright

from housing_warehouse.publish.report import write_report

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@contextmanager
def opened(path):
    if not (chromium := shutil.which("chromium")):
        pytest.skip("Chromium is not on PATH")
    problems = []
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=chromium, args=QUIET).new_page(offline=True)
        page.set_default_timeout(60_000)
        page.on("console", lambda message: message.type == "error" and problems.append(message.text))
        page.on("pageerror", lambda error: problems.append(str(error)))
        page.on("request", lambda request: request.is_navigation_request() or problems.append(request.url))
        page.goto(path.as_uri())
        page.wait_for_selector("#era-map .choroplethlocation", state="attached")
        yield page
    assert problems == []


def test_the_real_report_draws_the_nation(real):
    assert (real / "report.html").stat().st_size < 8_000_000
    with opened(real / "report.html") as page:
        for name in ("era", "nsp"):
            expect(page.locator(f"#{name}-map .choroplethlocation[d]")).to_have_count(3141, timeout=60_000)
        legend = page.locator("#era-map-legend span").evaluate_all(
            "spans => Object.fromEntries(spans.map(span => [span.textContent, span.firstChild.style.background]))"
        )
        assert len({legend[name] for name in ("Suppressed", "Not covered", "No payments")}) == 3
        assert page.locator(".synthetic").count() == 0
        page.fill("#county-search", "hillsborough, fl")
        expect(page.locator("#county-table tbody tr")).to_contain_text(["$209,625,616"])
        expect(page.locator("#grantee-funnel .bartext").last).to_have_text("205")
        page.select_option("#aggregation", "county_month")
        expect(page.locator("#grantee-funnel .bartext").last).to_have_text("196")


def test_a_national_index_stays_under_8_mb(era_synthetic):
    assert (era_synthetic / "report.html").stat().st_size < 8_000_000
    with opened(era_synthetic / "report.html") as page:
        assert page.locator("#period option").count() == 12
        expect(page.locator("#hsi-map .choroplethlocation[d]")).to_have_count(3141, timeout=60_000)


def test_the_demo_report_says_synthetic_and_follows_the_period(demo):
    with opened(demo / "report.html") as page:
        expect(page.locator(".synthetic")).to_be_visible()
        for chart in ("scatter", "monthly", "row-funnel"):
            assert page.locator(f"#{chart} .point").count() > 5
        latest = page.inner_text("#hsi-map-legend")
        page.select_option("#period", index=0)
        assert page.locator("#hsi-map-legend span").count() == 5 and page.inner_text("#hsi-map-legend") != latest


def test_names_stay_text(demo, tmp_path):
    name = "</script><img src=x>{{ 7 * 7 }}"
    with duckdb.connect(shutil.copy(demo / "housing.duckdb", tmp_path)) as connection:
        connection.execute("update marts.dim_grantee set grantee_name = ?", [name])
        write_report(connection, tmp_path / "report.html", cache=demo / "private")
    with opened(tmp_path / "report.html") as page:
        expect(page.locator("#grantee-table td").first).to_contain_text(name)
        assert page.locator("main img").count() == 0
