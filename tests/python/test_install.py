"""The package, installed by pip outside the checkout."""

import os
import re
import shutil
import subprocess
import sys
import textwrap

import pytest
from support import ROOT, edit, published, read_csv, run


def call(*arguments, **options):
    return subprocess.run(list(map(str, arguments)), check=True, capture_output=True, text=True, **options).stdout


def files(folder):
    return {path.relative_to(folder) for path in folder.rglob("*") if path.is_file() and path.suffix != ".pyc"}


pytestmark = [
    pytest.mark.skipif(not (ROOT / ".git").exists(), reason="this copy is not a git checkout"),
    pytest.mark.xdist_group("demo"),
    pytest.mark.runs_dbt,
]


@pytest.fixture(scope="module")
def installs(tmp_path_factory):
    """A folder with the installs `wheel` and `git`, and the environment that runs the first."""
    tmp_path = tmp_path_factory.mktemp("installs")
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
    source.rename(tmp_path / "clone")
    path = f"{tmp_path / 'wheel/bin'}{os.pathsep}{os.environ['PATH']}"
    return tmp_path, {**os.environ, "PYTHONPATH": str(tmp_path / "wheel"), "PATH": path}


def test_the_guide_leads_from_an_export_to_its_review_and_keeps_its_names_private(installs, tmp_path):
    guide = (ROOT / "docs/extras/own-payments.md").read_text().split("## The fields of a mapping")[0]
    more = (f'C-2{n:03},Hushed Holdings,"{n} Secret St, Columbus, OH 43215",$900.00,3/20/2025\n' for n in range(1, 21))
    (tmp_path / "export.csv").write_text(re.search(r"```csv\n(.*?)```", guide, re.S)[1] + "".join(more))
    script = "".join(map(textwrap.dedent, re.findall(r"```sh\n(.*?) *```", guide, re.S)))
    said = call("sh", "-e", "-c", f"exec 2>&1\n{script}", cwd=tmp_path, env=installs[1])
    assert script.count("housing-warehouse") <= 3
    assert set((tmp_path / "data/mapping.csv").read_text().splitlines()) <= set(said.splitlines())
    assert "Counted 22 of 23 payment rows." in said and "(ERA)" not in said

    out = tmp_path / "warehouse"
    (cell,) = read_csv(out / "exports/era_county_month.csv")
    assert (cell["county_geoid"], cell["sum_assistance_amount"]) == ("39049", "20300.00")
    (pair,) = read_csv(out / "private/review/possible_double_payments.csv")
    assert (pair["source_row"], pair["other_source_row"], pair["case_id"]) == ("2", "1", "C-1001")
    (fault,) = (row for row in read_csv(out / "private/review/rows_to_fix.csv") if row["source_row"])
    assert (fault["case_id"], fault["field"], fault["is_counted"]) == ("C-1002", "amount_of_payment", "false")

    texts = [said, *(str(published(out, row["table_name"])) for row in published(out, "from duckdb_tables()"))]
    shared = [out / "report.html", *out.glob("exports/*"), *out.glob("private/dbt/*.log")]
    texts += [path.read_text() for path in shared if path.suffix != ".parquet"]
    assert not [found for text in texts for found in re.findall(r"C-[12]0\d\d|Alder Homes|Hushed|Secret St", text)]


def test_an_installed_copy_does_not_build_in_a_clone_that_differs(installs):
    clone, environment = installs[0] / "clone", installs[1]
    assert "differs" not in run("build", "--data", "absent", cwd=clone, env=environment).stderr
    edit(clone / "seeds/nsp/nsp_coefficients.csv", "intercept,-2.211", "intercept,-2")
    result = run("build", "--demo", cwd=clone / "models", env=environment)
    assert result.returncode == 2 and "nsp_coefficients.csv" in result.stderr and "--editable" in result.stderr
    assert "Warning: The checkout" in run("build", "--data", "absent", cwd=clone).stderr


def test_a_wheel_and_a_git_url_install_a_copy_that_runs_the_example_of_diff(demo, installs):
    tmp_path, environment = installs
    installed = files(tmp_path / "wheel/housing_warehouse")
    assert installed == files(tmp_path / "git/housing_warehouse")

    (empty := tmp_path / "empty").mkdir()
    assert {"selectors.yml", "var_ranges.yml"} <= {path.name for path in installed}
    example = re.search(r"## Compare two builds.*?```sh\n(.*?)```", (ROOT / "docs/settings.md").read_text(), re.S)[1]
    # The first line would build the demo again.
    assert example.startswith("housing-warehouse build --demo\n")
    shutil.copytree(demo, empty / "warehouse")
    said = call("sh", "-e", "-c", example.partition("\n")[2], cwd=empty, env=environment)
    assert {path.name for path in empty.iterdir()} == {"warehouse", "weights", "changed"}
    assert (empty / "changed/report.html").exists()

    assert "hsi_alpha_weights: renter, 6: 4 (the seed's) -> 8 (from alphas.csv)" in said
    query = "select * from marts.hsi_county_baseline join marts.dim_county using (county_geoid) order by county_geoid"
    before, after = (published(empty / name, query) for name in ("warehouse", "changed"))
    moves = sorted((b["pct_at_risk"] - a["pct_at_risk"], a["county_name"]) for a, b in zip(before, after, strict=True))
    shown = said.split("hsi_county_baseline:")[1].splitlines()[2:5]
    assert [line.split(",")[0].strip() for line in shown] == [name for _, name in moves[:-4:-1]]
    assert all("CHANGED METHOD" in row["comment"] for row in published(empty / "changed", "from duckdb_tables()"))
    assert "hsi_alpha_weights" in (empty / "changed/report.html").read_text()

    again = call("sh", "-c", example.splitlines()[-2], cwd=empty, env=environment)
    assert again.startswith("Nothing to build") and "SYNTHETIC" in again
    assert (
        str(tmp_path / "wheel/housing_warehouse/project")
        in (empty / "changed/private/dbt/run_results.json").read_text()
    )
    assert files(tmp_path / "wheel/housing_warehouse") == installed
