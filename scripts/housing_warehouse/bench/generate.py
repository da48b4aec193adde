"""Writes the benchmark's input, into the folder `synthetic` of a working folder."""

import shutil
from collections.abc import Callable
from pathlib import Path

from housing_warehouse.bench import measure
from housing_warehouse.common import engine
from housing_warehouse.demo import hsi
from housing_warehouse.demo.base import prepare
from housing_warehouse.demo.era import write_era


def once(work: Path, generator: Callable[..., None], *arguments: object) -> None:
    """Input that an earlier run finished is used again. Delete the folder after changing a generator."""
    if not (work / "generated").exists():
        shutil.rmtree(work, ignore_errors=True)
        (work / "synthetic").mkdir(parents=True)
        measure.apart(generator, work, *arguments)
        (work / "generated").touch()


def payments(work: Path, rows: int, suffix: str) -> None:
    """ERA for the whole nation, and a small national HSI."""
    with engine.connect(work, work / "generator.duckdb") as connection:
        prepare(connection, states=None)
        write_era(connection, work / "synthetic", rows, suffix)
        hsi.write_hsi(connection, work / "synthetic")


def pulse(work: Path, respondents: int) -> None:
    with engine.connect(work, work / "generator.duckdb") as connection:
        prepare(connection, states=None)
        hsi.write_hsi_national(connection, work / "synthetic", respondents)
    (work / "generator.duckdb").unlink()
