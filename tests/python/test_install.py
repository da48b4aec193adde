"""The package, installed by pip outside the checkout."""

import os
import re
import shutil
import subprocess
import sys

import pytest
from support import ROOT, published


def call(*arguments, **options):
    return subprocess.run(list(map(str, arguments)), check=True, capture_output=True, text=True, **options).stdout


def files(folder):
    return {path.relative_to(folder) for path in folder.rglob("*") if path.is_file() and path.suffix != ".pyc"}


@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="this copy is not a git checkout")
def test_a_wheel_and_a_git_url_install_a_copy_that_runs_the_example_of_diff(tmp_path):
    source = tmp_path / "source"
    for name in call("git", "ls-files", "--cached", "--others", "--exclude-standard", cwd=ROOT).splitlines():
        if (ROOT / name).exists():
            (source / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, source / name)
    identity = ("-c", "user.name=test", "-c", "user.email=test@example.invalid")
    for step in (("init",), ("add", "."), ("commit", "-m", "test")):
        call("git", *identity, *step, cwd=source)
    call(sys.executable, "-m", "build", "--outdir", tmp_path / "dist", source)
    for name, package in {"wheel": next(tmp_path.glob("dist/*.whl")), "git": f"git+{source.as_uri()}"}.items():
        call(sys.executable, "-m", "pip", "install", "--no-deps", "--target", tmp_path / name, package)
    shutil.rmtree(source)
    installed = files(tmp_path / "wheel/housing_warehouse")
    assert installed == files(tmp_path / "git/housing_warehouse")

    (empty := tmp_path / "empty").mkdir()
    assert {"selectors.yml", "var_ranges.yml"} <= {path.name for path in installed}
    path = f"{tmp_path / 'wheel/bin'}{os.pathsep}{os.environ['PATH']}"
    environment = {**os.environ, "PYTHONPATH": str(tmp_path / "wheel"), "PATH": path}
    example = re.search(r"## Compare two builds.*?```sh\n(.*?)```", (ROOT / "docs/settings.md").read_text(), re.S)[1]
    said = call("sh", "-e", "-c", example, cwd=empty, env=environment)
    assert {path.name for path in empty.iterdir()} == {"warehouse", "weights", "changed"}
    assert (empty / "warehouse/report.html").exists()

    assert "hsi_alpha_weights: renter, 6: 4 (the seed's) -> 8 (from alphas.csv)" in said
    query = "select * from marts.hsi_county_baseline join marts.dim_county using (county_geoid) order by county_geoid"
    before, after = (published(empty / name, query) for name in ("warehouse", "changed"))
    moves = sorted((b["pct_at_risk"] - a["pct_at_risk"], a["county_name"]) for a, b in zip(before, after, strict=True))
    shown = said.split("hsi_county_baseline:")[1].splitlines()[2:5]
    assert [line.split(",")[0].strip() for line in shown] == [name for _, name in moves[:-4:-1]]
    assert all("CHANGED METHOD" in row["comment"] for row in published(empty / "changed", "from duckdb_tables()"))
    assert "hsi_alpha_weights" in (empty / "changed/report.html").read_text()

    again = call("housing-warehouse", "build", "--demo", cwd=empty, env=environment)
    assert again.startswith("Nothing to build") and "SYNTHETIC" in again
    assert (
        str(tmp_path / "wheel/housing_warehouse/project")
        in (empty / "warehouse/private/dbt/run_results.json").read_text()
    )
    assert files(tmp_path / "wheel/housing_warehouse") == installed
