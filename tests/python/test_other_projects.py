"""Another dbt project reads the warehouse, and a pull request shows what it does to the figures."""

import re
import shutil
import subprocess

import duckdb
from support import BIN, ROOT, copy_project, edit, published, run


def test_another_project_attaches_the_warehouse_as_the_docs_say_and_is_not_stopped_by_the_package(demo, tmp_path):
    host = tmp_path / "host"
    (host / "models").mkdir(parents=True)
    recipe = (ROOT / "docs/changing.md").read_text().split("## From another dbt project")[1].split("\n## ")[0]
    for name, text in re.findall(r"`(\S+)`:\s+```\w+\n(.*?)```", recipe, re.DOTALL):
        (host / name).write_text(text.replace("/path/to/warehouse", str(tmp_path)))
    shutil.copy(demo / "housing.duckdb", tmp_path)
    copy_project(host / "dbt_packages/housing_warehouse")
    (host / "dbt_project.yml").write_text("{name: mine, version: '1.0.0', profile: mine}")
    line = [BIN / "dbt", "run", "--select", "package:mine", "--no-send-anonymous-usage-stats"]
    result = subprocess.run(line, cwd=host, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout
    with duckdb.connect(host / "mine.duckdb") as connection:
        rows = connection.execute("select count(*) from my_counties").fetchall()
    assert rows == [(len(published(demo, "county_housing_profile")),)]


def test_compare_shows_what_an_edit_does_to_the_demo(demo, tmp_path):
    environment = copy_project(tmp_path)
    # Each side's code hands over the demo that is built already, which shows that its own code is run.
    entry = tmp_path / "scripts/housing_warehouse/__main__.py"
    built = str(demo / "housing.duckdb")
    entry.write_text(f"import os, shutil, sys; os.mkdir(out := sys.argv[-1]); shutil.copy({built!r}, out)")
    identity = ("-c", "user.name=test", "-c", "user.email=test@example.invalid")
    for step in (("init",), ("add", "."), ("commit", "-m", "test")):
        subprocess.run(["git", *identity, *step], cwd=tmp_path, check=True, stdout=subprocess.DEVNULL)
    unknown = run("compare", "nowhere", env=environment)
    assert unknown.returncode == 2 and "nowhere is no commit" in unknown.stderr
    change = "update marts.nsp_county set estimated_foreclosure_rate = 0"
    edit(entry, ", out)", f", out); import duckdb; duckdb.connect(out + '/housing.duckdb').execute({change!r}).close()")
    before = set(tmp_path.iterdir())
    result = run("compare", env=environment)
    assert result.returncode == 0, result.stderr
    assert result.stdout.startswith("SYNTHETIC") and "Inputs: the same." in result.stdout
    assert re.search(r"nsp_county: \d+ rows changed", result.stdout) and "era_county_total:" not in result.stdout
    assert set(tmp_path.iterdir()) == before
