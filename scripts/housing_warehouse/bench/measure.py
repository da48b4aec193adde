"""Times a plain copy of the input, and runs of the command."""

import json
import multiprocessing
import os
import shutil
import statistics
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
from housing_warehouse.diff.commits import unpack

GIB = 2**30
WITHOUT_EXTRAS = ("--vars", "{with_extras: false}")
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


def print_medians(runs: Mapping[str, Sequence[Run]]) -> None:
    """Each is also given as a share of the first."""
    first = statistics.median(run.seconds for run in next(iter(runs.values())))
    for title, each in runs.items():
        seconds = [run.seconds for run in each]
        print(
            f"  {title}: {statistics.median(seconds):.1f} s ({min(seconds):.1f} to {max(seconds):.1f}), "
            f"{statistics.median(seconds) / first:.2f} of the first, "
            f"{statistics.median(run.cpu_seconds for run in each):.1f} s of CPU"
        )


def checkout_of(version: str, folder: Path) -> Path:
    """A checkout is used as it is. A commit is unpacked, and installed with the packages that it pinned."""
    if (Path(version) / "scripts").is_dir():
        return Path(version).resolve()
    shutil.rmtree(folder, ignore_errors=True)
    unpack(version, folder)
    subprocess.run(["make", "--silent", ".venv/installed", f"PYTHON={sys.executable}"], cwd=folder, check=True)
    return folder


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


def timed_build(data: Path, out: Path, *flags: str, checkout: Path | None = None) -> Run:
    return timed_command("build", "--data", str(data), "--out", str(out), *flags, checkout=checkout, watched=out)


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
