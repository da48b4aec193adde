"""The report in headless Chromium, offline, with each console error and request recorded."""

import csv
import re
import shutil
from contextlib import contextmanager

import duckdb
import pytest
from playwright.sync_api import sync_playwright

from housing_warehouse.publish.report import write_report

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@contextmanager
def chromium():
    if not (program := shutil.which("chromium")):
        pytest.skip("Chromium is not on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=QUIET)


@contextmanager
def opened(browser, path, link="", width=1280):
    problems = []
    with browser.new_context(offline=True, viewport={"width": width, "height": 900}) as context:
        page = context.new_page()
        page.set_default_timeout(60_000)
        page.on("console", lambda message: message.type == "error" and problems.append(message.text))
        page.on("pageerror", lambda error: problems.append(error.stack))
        page.on("request", lambda request: request.is_navigation_request() or problems.append(request.url))
        page.goto(path.as_uri() + link)
        assert not problems, problems
        yield page
    assert not problems, problems


@contextmanager
def rewritten(out, folder):
    """A copy of the marts to change. Its report is written afterwards."""
    with duckdb.connect(shutil.copy(out / "housing.duckdb", folder)) as connection:
        yield connection
        write_report(connection, folder / "report.html")


def go(page, link):
    """Follow a link within the page, and wait for its view."""
    page.evaluate(
        """link => new Promise(shown => {
            addEventListener("hashchange", shown, { once: true });
            location.hash = link;
        })""",
        link,
    )


def saved(page, panel):
    """Save a panel's table, and give the file's name and rows."""
    for summary in page.locator(f"{panel} details:not([open]) summary").all():
        summary.click()
    with page.expect_download() as download:
        page.click(f"{panel} .save")
    with download.value.path().open(encoding="utf-8-sig", newline="") as file:
        return download.value.suggested_filename, list(csv.DictReader(file))


def figure(page, name):
    """The figure of a tile, or of a finding."""
    text = page.text_content(f"#tile-{name} .figure, #finding-{name} .figure")
    if text == "No change":
        return 0
    scale = 1e9 if "billion" in text else 1e6 if "million" in text else 1
    return float(re.sub(r"[^\d.]", "", text)) * scale


def sentence(page, words):
    """The one sentence of the answer that has these words."""
    (found,) = (
        text for text in page.locator("#answer p:not(.note), #compared-risk p").all_text_contents() if words in text
    )
    return found


def words_on_first_screen(page):
    return page.evaluate(
        r"""[...document.querySelectorAll("#view :is(p:not(.legend), dd, td.prose)")]
        .filter(each => each.getBoundingClientRect().top < innerHeight && each.offsetHeight)
        .reduce((sum, each) => sum + each.textContent.split(/\s+/).length, 0)"""
    )


def printed_pages(page, paper):
    return len(re.findall(rb"/Type\s*/Page\b", page.pdf(format=paper)))


def flaws_of(page, links):
    """For each of these views, what a reader should never meet: a broken value, an empty panel, a sideways scroll."""
    return page.evaluate(
        r"""links => links.flatMap(link => {
            history.replaceState(null, "", link);
            dispatchEvent(new HashChangeEvent("hashchange"));
            const view = document.getElementById("view");
            const empty = [...view.querySelectorAll(".panel")].filter(panel => !panel.querySelector("svg, td, li"));
            return [
                view.innerHTML.match(/.{0,40}(NaN|undefined|Infinity|\bnull\b|\bfalse\b|\[object).{0,20}/)?.[0],
                /n input is missing/.test(view.textContent) && "a gap without its own reason",
                /ACS table|is not loaded for/.test(view.textContent) && "a reason pasted from a mart",
                ...empty.map(panel => `${panel.id} is empty`),
                document.documentElement.scrollWidth > innerWidth && "it is wider than the window",
            ].filter(Boolean).map(flaw => `${link}: ${flaw}`);
        })""",
        links,
    )
