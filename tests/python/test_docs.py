"""The docs name things that exist, and their examples load."""

import re

import pytest
from era_world import payment, write_world
from support import ROOT, bench, messages

from housing_warehouse.build.retired import RETIRED

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_and_names_exist(page):
    text = page.read_text()
    for link, heading in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text):
        target = page.parent / link if link else page
        assert target.exists(), link
        if heading:
            titles = re.findall(r"(?m)^#+ (.*)", target.read_text())
            assert heading in [re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles], link
    sources = [path for folder in ("models", "macros", "seeds", "tests") for path in (ROOT / folder).rglob("*.*")]
    known = " ".join(
        f"{path.stem} {path.read_text()}" for path in sources if path.suffix in (".sql", ".yml", ".py", ".csv")
    )
    known_words = set(re.findall(r"\w+", known + (ROOT / "dbt_project.yml").read_text() + RETIRED.read_text()))
    assert set(re.findall(r"`([a-z0-9]+(?:_+[a-z0-9]+){2,})`", text)) <= known_words


def test_sql_comments_name_things_that_exist():
    paths = [path for folder in ("models", "macros", "seeds") for path in (ROOT / folder).rglob("*.*")]
    texts = [path.read_text() for path in paths if path.suffix == ".sql"]
    code = re.sub(r"--.*|(?s:\{#.*?#\})", "", "\n".join(texts))
    known = {path.stem for path in paths} | set(re.findall(r"\w+", code))
    assert set(re.findall(r"\b(?:era|hsi|nsp|stg|acs)_\w+", "\n".join(texts))) <= known


def test_the_example_corrections_load(tmp_path):
    write_world(tmp_path, [payment(grantee="Buckeye Housing Office")])
    for number, example in enumerate(re.findall(r"```csv\n(.*?)```", (ROOT / "docs/corrections.md").read_text(), re.S)):
        (tmp_path / f"{number}.csv").write_text(example)
    with bench(tmp_path) as workbench:
        assert sum(row["kind"].startswith("user_") for row in workbench.rows("build_inputs")) == 4
        assert messages(workbench, "era_correction_input_notices", "error") == ""
        assert workbench.rows("era_unmatched_names") == []
