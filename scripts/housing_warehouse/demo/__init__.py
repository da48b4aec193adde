"""Seeded generators of synthetic input, in the agencies' layouts."""

import shutil
from pathlib import Path

from housing_warehouse.common import engine
from housing_warehouse.demo.base import prepare
from housing_warehouse.demo.era import write_era
from housing_warehouse.demo.hsi import write_hsi
from housing_warehouse.demo.need import write_need
from housing_warehouse.demo.nsp import write_nsp
from housing_warehouse.demo.regions import write_regions

DEMO_PAYMENT_ROWS = 200_000
#: Unbroken, so that the report draws whole lines: February 2021 to August 2022, with the bridge at the end.
DEMO_PULSE_WEEKS = range(24, 49)
DEMO_RESPONDENTS = 200


def write_demo(private: Path) -> Path:
    """The word in the folder's name is what marks the files, and so the results, as synthetic."""
    folder = private / "synthetic_demo"
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    with engine.connect(private) as connection:
        prepare(connection)
        write_era(connection, folder, DEMO_PAYMENT_ROWS)
        write_hsi(connection, folder, DEMO_PULSE_WEEKS, respondents=DEMO_RESPONDENTS)
        write_nsp(connection, folder)
        write_need(connection, folder)
        write_regions(connection, folder)
    return folder
