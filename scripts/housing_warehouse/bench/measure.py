"""Times a plain copy of the input, and runs of the command."""

import json
import os
import subprocess
import sys
import threading
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import duckdb

from housing_warehouse.common.sql import file_literal, parquet_scan, scalar

GIB = 2**30


@dataclass(frozen=True)
class Run:
    seconds: float
    peak_memory_gib: float
    peak_disk_gib: float


def plain_copy_seconds(data: Path, database: Path) -> float:
    """`create table ... as from <file>` for each input file, with DuckDB's default settings."""
    started = time.perf_counter()
    with duckdb.connect(database) as connection:
        connection.execute("set enable_progress_bar = false")
        for number, path in enumerate(sorted(data.iterdir())):
            # Text, because the sniffer's types can fail on a stray row deep in a dirty file.
            csv = f"read_csv({file_literal(path)}, all_varchar = true, null_padding = {path.suffix != '.gz'})"
            connection.execute(
                f"create table t{number} as from {parquet_scan(path) if path.suffix == '.parquet' else csv}"
            )
    seconds = time.perf_counter() - started
    database.unlink()
    return seconds


def timed_build(data: Path, out: Path, *flags: str) -> Run:
    command = [
        sys.executable,
        "-m",
        "housing_warehouse",
        "build",
        "--data",
        str(data),
        "--out",
        str(out),
        *flags,
    ]
    sizes, finished = [0], threading.Event()

    def watch_disk() -> None:
        while not finished.wait(1):
            with suppress(FileNotFoundError):
                sizes.append(sum(path.stat().st_size for path in out.rglob("*")))

    threading.Thread(target=watch_disk, daemon=True).start()
    started = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - started
    finished.set()
    if status:
        sys.exit("The build failed.")
    return Run(seconds, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / GIB, max(sizes) / GIB)


def slowest_models(out: Path, count: int = 8) -> list[tuple[float, str]]:
    results = json.loads((out / "private" / "dbt" / "run_results.json").read_text(encoding="utf-8"))["results"]
    return sorted(((node["execution_time"], node["unique_id"].split(".")[2]) for node in results), reverse=True)[:count]


def mart_digests(out: Path) -> dict[str, int]:
    with duckdb.connect() as connection:
        return {
            path.stem: scalar(connection, f"select sum(hash(mart)) from {parquet_scan(path)} as mart")
            for path in (out / "exports").glob("*.parquet")
        }
