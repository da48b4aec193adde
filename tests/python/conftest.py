import os
import shutil
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings
from postgres_server import serve
from support import run

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

BUILDS = ("demo", "real", "era_synthetic")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Tests that share a build run in one worker, so that it is built once."""
    for item in items:
        if used := [name for name in BUILDS if name in item.fixturenames]:
            item.add_marker(pytest.mark.xdist_group(used[0]))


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
    folders = ("era_reference", "era_released", "pulse", "acs_real", "nsp_hud", "outcomes", "filings", "chas")
    return _built(tmp_path_factory, "real", *(f"--data={data / name}" for name in folders))


@pytest.fixture(scope="session")
def era_synthetic(data, tmp_path_factory):
    folders = ("era_reference", "era_synthetic", "pulse", "acs_synthetic")
    return _built(tmp_path_factory, "keyed", *(f"--data={data / name}" for name in folders))


@pytest.fixture(scope="session")
def url():
    """The address of a PostgreSQL server."""
    yield from serve()
