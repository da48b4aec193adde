"""Options that several commands share."""

import os
from pathlib import Path
from typing import Annotated

import typer

from housing_warehouse.common.errors import InputError

DEFAULT_OUT = Path("warehouse")
Data = Annotated[list[Path] | None, typer.Option(help="A folder of input, searched recursively. Repeatable.")]
Demo = Annotated[bool, typer.Option("--demo", help="Generate small synthetic input, and use that.")]
Out = Annotated[Path, typer.Option(envvar="HOUSING_OUT", help="The folder to write to.")]
Vars = Annotated[str | None, typer.Option("--vars", help="dbt vars as YAML, such as '{era_min_ok_share: 0.9}'.")]
Memory = Annotated[str | None, typer.Option(help="DuckDB's memory limit. Default: 5GiB, or 60% of a smaller machine.")]
Threads = Annotated[int | None, typer.Option(min=1, help="DuckDB's threads. Default: one for each core.")]
Spill = Annotated[str | None, typer.Option(help="The spill folder, inside OUT/private. Default: spill.")]


def data_folders(data: list[Path] | None, demo: bool, out: Path, option: str = "--data") -> list[Path]:
    if bool(data) == demo:
        raise InputError("Give either --data DIR or --demo.")
    for folder in data or []:
        if not folder.is_dir():
            raise InputError(f"{option} {folder}: no such folder.")
        if folder.resolve() == out.resolve():
            raise InputError(f"--out {out} is also a {option} folder, and those are never written to.")
    return data or []


def set_engine(memory_limit: str | None, threads: int | None, spill_dir: str | None) -> None:
    """The settings travel in the environment, where plain dbt finds them too."""
    given = {"HOUSING_MEMORY_LIMIT": memory_limit, "HOUSING_THREADS": threads, "HOUSING_SPILL_DIR": spill_dir}
    os.environ.update({name: str(value) for name, value in given.items() if value is not None})
