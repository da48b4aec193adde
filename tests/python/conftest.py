import os
import shutil
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings
from mock_server import serving
from postgres_server import serve
from publishers import addresses, publishers, readme_lines
from support import run

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

# Each worker has a core.
os.environ.setdefault("HOUSING_THREADS", "1")
# Plain dbt would load these folders in place of a test's own input.
os.environ.pop("HOUSING_DATA", None)

BUILDS = ("demo", "real", "era_synthetic")
LONG = ("test_edited_project", "test_upgrade")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Tests that share a build run in one worker, so that it is built once."""
    for item in items:
        if used := [name for name in BUILDS if name in item.fixturenames]:
            item.add_marker(pytest.mark.runs_dbt)
            if not item.get_closest_marker("xdist_group"):
                item.add_marker(pytest.mark.xdist_group(used[0]))
    # The longest go first, so that no worker is left with one at the end.
    items.sort(key=lambda item: not (item.get_closest_marker("xdist_group") or item.path.stem in LONG))


@pytest.fixture(scope="session")
def data():
    folder = Path(os.environ.get("HOUSING_TEST_DATA", Path(__file__).parents[3] / "shared" / "data"))
    if not folder.is_dir():
        pytest.skip("the real inputs and answer keys are absent: set HOUSING_TEST_DATA")
    return folder


def _built(tmp_path_factory, name, *arguments):
    out = tmp_path_factory.mktemp("out") / name
    result = run("build", *arguments, "--out", out)
    assert result.returncode == 0, result.stderr
    out.with_name("summary.txt").write_text(result.stdout + result.stderr)
    return out


@pytest.fixture(scope="session")
def demo(tmp_path_factory):
    """The demo's --out folder. Its name tries to be SQL, Jinja, a glob and a partition."""
    return _built(tmp_path_factory, "it's {{ 1 }} a=b [x]*", "--demo", "--unit-tests")


@pytest.fixture
def demo_copy(demo, tmp_path):
    """A built --out folder that a test may change, and a data folder with the demo's input."""
    shutil.copytree(demo, tmp_path / "out")
    shutil.move(tmp_path / "out/private/synthetic_demo", tmp_path / "synthetic")
    return tmp_path / "out", tmp_path / "synthetic"


@pytest.fixture(scope="session")
def real(data, tmp_path_factory):
    """What the README's lines for real figures give, from a mock at which HUD answers 202.

    The files are real, but for the ACS: that is synthetic, as Summary File tables with 600,000 rows of other areas.
    CFPB's rates and two files of filings, which `fetch` does not get, are put beside them.
    """
    folder = tmp_path_factory.mktemp("readme")
    fetch, build = (line[1:] for line in readme_lines())
    with serving(publishers(data, other_areas=600_000)) as (mock, _):
        fetched = run(*fetch, *addresses(mock), "--retry-wait=0", "--census-key=", cwd=folder)
    for path in (*data.glob("outcomes/CountyMortgages*"), *data.glob("filings/[2p]*.csv")):
        shutil.copy(path, folder / "data")
    built = run(*build, cwd=folder)
    assert built.returncode == 0, built.stderr
    (folder / "summary.txt").write_text(fetched.stdout + fetched.stderr + built.stdout)
    return folder / "warehouse"


@pytest.fixture(scope="session")
def era_synthetic(data, tmp_path_factory):
    return _built(tmp_path_factory, "keyed", *(f"--data={data / name}" for name in ("era_reference", "era_synthetic")))


@pytest.fixture(scope="session")
def url():
    """The address of a PostgreSQL server."""
    yield from serve()
