"""Writes the benchmark's input: ERA for the whole nation, and a small national HSI."""

from pathlib import Path

from housing_warehouse.common import engine
from housing_warehouse.demo.base import prepare
from housing_warehouse.demo.era import write_era
from housing_warehouse.demo.hsi import write_hsi


def generate(work: Path, rows: int, suffix: str) -> None:
    (work / "synthetic").mkdir()
    with engine.connect(work, work / "generator.duckdb") as connection:
        prepare(connection, states=None)
        write_era(connection, work / "synthetic", rows, suffix)
        write_hsi(connection, work / "synthetic")
