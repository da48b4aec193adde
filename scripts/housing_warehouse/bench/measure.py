"""Times a plain copy of the input, and runs of the command."""

import json
import multiprocessing
import os
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

import duckdb

from housing_warehouse.common.sql import file_literal, parquet_scan, scalar

GIB = 2**30
_Result = TypeVar("_Result")


@dataclass(frozen=True)
class Run:
    seconds: float
    cpu_seconds: float
    peak_memory_gib: float
    peak_disk_gib: float

    def described(self, baseline_seconds: float | None = None, unit: str = "") -> str:
        ratio = f"{self.seconds / baseline_seconds:.2f} {unit}, " if baseline_seconds else ""
        peaks = f"peak memory {self.peak_memory_gib:.1f} GiB, peak disk {self.peak_disk_gib:.1f} GiB"
        return f"{self.seconds:.0f} s, {ratio}{peaks}"


def plain_copy_seconds(data: Path, database: Path) -> float:
    """`create table ... as from <file>` for each input file, with DuckDB's default settings."""
    database.unlink(missing_ok=True)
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
    return timed_command("build", "--data", str(data), "--out", str(out), *flags, watched=out)


def timed_command(*arguments: str, checkout: Path | None = None, watched: Path | None = None) -> Run:
    """Another checkout runs in its own `.venv`, if it has one."""
    python, environment = sys.executable, dict(os.environ)
    if checkout:
        own = checkout / ".venv" / "bin" / "python"
        python, environment["PYTHONPATH"] = str(own) if own.exists() else python, str(checkout / "scripts")
    return timed([python, "-m", "housing_warehouse", *arguments], environment, watched)


def timed(command: Sequence[str], environment: Mapping[str, str] | None = None, watched: Path | None = None) -> Run:
    sizes, finished = [0], threading.Event()

    def watch_disk() -> None:
        while watched and not finished.wait(1):
            with suppress(FileNotFoundError):
                sizes.append(sum(path.stat().st_size for path in watched.rglob("*")))

    threading.Thread(target=watch_disk, daemon=True).start()
    with tempfile.TemporaryFile("w+") as said:
        started = time.perf_counter()
        process = subprocess.Popen(command, env=environment, stdout=subprocess.DEVNULL, stderr=said)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        finished.set()
        if status:
            said.seek(0)
            sys.exit(f"{said.read()}The timed command failed.")
    memory = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Run(seconds, usage.ru_utime + usage.ru_stime, memory / GIB, max(sizes) / GIB)


def apart(function: Callable[..., _Result], *arguments: object) -> _Result:
    """Heavy work runs in a process of its own, because a child's peak memory starts from its parent's."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as worker:
        return worker.submit(function, *arguments).result()


def slowest_models(out: Path, count: int = 8) -> list[tuple[float, str]]:
    results = json.loads((out / "private" / "dbt" / "run_results.json").read_text(encoding="utf-8"))["results"]
    return sorted(((node["execution_time"], node["unique_id"].split(".")[2]) for node in results), reverse=True)[:count]


def mart_digests(out: Path) -> dict[str, int]:
    with duckdb.connect() as connection:
        return {
            path.stem: scalar(connection, f"select sum(hash(mart)) from {parquet_scan(path)} as mart")
            for path in (out / "exports").glob("*.parquet")
        }
