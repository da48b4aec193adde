"""Builds the demo at an earlier commit and in the working tree, for `diff` to compare."""

import io
import os
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from housing_warehouse.common.errors import InputError, WarehouseError
from housing_warehouse.common.project_files import PROJECT_DIR
from housing_warehouse.terminal.console import err


def unpack(commit: str, folder: Path) -> Path:
    """The checkout's files at a commit."""
    archive = subprocess.run(["git", "archive", "--end-of-options", commit], cwd=PROJECT_DIR, capture_output=True)
    if archive.returncode:
        raise InputError(f"{commit} is no commit of {PROJECT_DIR}. This needs a git checkout with that history.")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    return folder


@contextmanager
def demos(base: str) -> Iterator[tuple[Path, Path]]:
    """Each is built by its own code, with the libraries and dbt packages that are installed now."""
    with tempfile.TemporaryDirectory(prefix="housing-warehouse-") as name:
        work = Path(name)
        earlier = unpack(base, work / "checkout")
        if (PROJECT_DIR / "dbt_packages").is_dir():
            _install_packages(earlier)
        yield _build(earlier, work / "base", f"at {base}"), _build(PROJECT_DIR, work / "tree", "in the working tree")


def _install_packages(earlier: Path) -> None:
    """A package that lies in the checkout is taken as it was at that commit."""
    (earlier / "dbt_packages").mkdir(exist_ok=True)
    for package in (PROJECT_DIR / "dbt_packages").iterdir():
        source = package.resolve()
        if package.is_symlink() and source.is_relative_to(PROJECT_DIR):
            source = earlier / source.relative_to(PROJECT_DIR)
        if source.exists() and not (earlier / "dbt_packages" / package.name).exists():
            (earlier / "dbt_packages" / package.name).symlink_to(source)


def _build(checkout: Path, out: Path, where: str) -> Path:
    err.print(f"Building the synthetic demo {where}.")
    command = [sys.executable, "-m", "housing_warehouse", "build", "--demo", "--out", str(out)]
    environment = {**os.environ, "PYTHONPATH": str(checkout / "scripts")}
    result = subprocess.run(command, cwd=checkout, env=environment, capture_output=True, text=True)
    if result.returncode:
        raise WarehouseError(f"The demo does not build {where}:\n{result.stderr.strip()}")
    return out
