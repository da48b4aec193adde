"""The package, installed by pip outside the checkout."""

import os
import shutil
import subprocess
import sys

import pytest
from support import ROOT


def call(*arguments, **options):
    return subprocess.run(list(map(str, arguments)), check=True, capture_output=True, text=True, **options).stdout


def files(folder):
    return {path.relative_to(folder) for path in folder.rglob("*") if path.is_file() and path.suffix != ".pyc"}


@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="this copy is not a git checkout")
def test_a_wheel_and_a_git_url_install_a_copy_that_builds_the_demo(tmp_path):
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
    environment = {**os.environ, "PYTHONPATH": str(tmp_path / "wheel")}
    call(tmp_path / "wheel/bin/housing-warehouse", "build", "--demo", cwd=empty, env=environment)
    assert [path.name for path in empty.iterdir()] == ["warehouse"] and (empty / "warehouse/report.html").exists()
    assert (
        str(tmp_path / "wheel/housing_warehouse/project")
        in (empty / "warehouse/private/dbt/run_results.json").read_text()
    )
    assert files(tmp_path / "wheel/housing_warehouse") == installed
