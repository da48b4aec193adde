"""What the generators share: real counties, repeatable random numbers, and a way to run SQL and save it."""

from pathlib import Path

from housing_warehouse.common.project_files import COUNTY_LIST
from housing_warehouse.common.sql import Connection, file_literal, literal

#: Alabama, Florida, Georgia, Mississippi, South Carolina and Tennessee.
DEMO_STATES = ("01", "12", "13", "28", "45", "47")
SEED = 2021


def prepare(connection: Connection, states: tuple[str, ...] | None = DEMO_STATES, seed: int = SEED) -> None:
    """Creates the table `counties` and the macros `draw` and `pick`. With no `states`, it takes the nation."""
    connection.execute(f"set variable counties_file = {file_literal(COUNTY_LIST)}")
    connection.execute(f"set variable states_file = {file_literal(COUNTY_LIST.with_name('states.csv'))}")
    connection.execute("set variable states = ?::varchar[]", [states])
    connection.execute("set variable seed = ?::ubigint", [seed])
    run_script(connection, Path(__file__).with_name("base.sql"))


def run_script(connection: Connection, path: Path) -> None:
    connection.execute(path.read_text(encoding="utf-8"))


def save(connection: Connection, query: str, path: Path, options: str = "header") -> None:
    """Write a query to CSV, gzip CSV or (with `format parquet`) Parquet. Give it an order, to be repeatable."""
    connection.execute(f"copy ({query}) to {literal(path)} ({options})")
