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
def opened(browser, path, link="", width=1280, height=900, **options):
    problems = []
    with browser.new_context(offline=True, viewport={"width": width, "height": height}, **options) as context:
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
    return _number(page.text_content(f"#tile-{name} .figure, #finding-{name} .figure"))


def _number(text):
    if text == "No figure":
        return None
    if text == "No change":
        return 0
    scale = 1e9 if "billion" in text else 1e6 if "million" in text else 1
    return float(re.sub(r"[^\d.]", "", text)) * scale


def beside(page, block):
    """The figures of the state and the nation that stand in a tile or a method's card."""
    return [_number(text) for text in page.locator(f"{block} .beside b").all_text_contents()]


def sentence(page, words):
    """The one sentence that may be quoted alone and has these words."""
    texts = page.locator(":is(#answer, .finding, #compared-risk) p:not(.note)").all_text_contents()
    (found,) = (text for text in texts if words in text)
    return found


def least_printed_size(page):
    """In points, on A4 within its margins. A page that is wider than that is shrunk to fit."""
    page.set_viewport_size({"width": 710, "height": 1000})
    page.emulate_media(media="print")
    return page.evaluate(
        """() => {
            dispatchEvent(new Event("beforeprint"));
            const hasText = node => [...node.childNodes].some(child => child.nodeType === 3 && child.data.trim());
            const sizes = [...document.body.querySelectorAll("*")]
                .filter(node => hasText(node) && node.checkVisibility())
                .map(node => parseFloat(getComputedStyle(node).fontSize) * node.currentCSSZoom
                    * (node.getScreenCTM?.().a ?? 1));
            return 0.75 * Math.min(...sizes) * innerWidth / Math.max(innerWidth, document.documentElement.scrollWidth);
        }"""
    )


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
                ...[...view.querySelectorAll(".part")].filter(part => !part.querySelector(".tile, .panel, .finding"))
                    .map(part => `the section ${part.id} is empty`),
                ...[...view.querySelectorAll(".panel:has(svg)")]
                    .filter(panel => !panel.querySelector(".source a") || !panel.querySelector(".save-picture"))
                    .map(panel => `${panel.id} has no source, or cannot be saved`),
                ...empty.map(panel => `${panel.id} is empty`),
                document.documentElement.scrollWidth > innerWidth && "it is wider than the window",
            ].filter(Boolean).map(flaw => `${link}: ${flaw}`);
        })""",
        links,
    )
