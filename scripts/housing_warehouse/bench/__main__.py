"""Builds synthetic input of a given size, and prints what that costs in plain copies of the same files."""

import enum
import multiprocessing
import shutil
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Annotated

import typer

from housing_warehouse.bench import measure
from housing_warehouse.bench.generate import generate
from housing_warehouse.common import engine
from housing_warehouse.common.sql import scalar
from housing_warehouse.demo.era.planted import differences

#: What a user changes, then the flags that rebuild what depends on it.
_REBUILDS = {
    "a step 6 threshold": ("--vars", "{era_min_ok_share: 0.9}", "--select", "era_vintage_thresholds+"),
    "an HSI weight": ("--select", "hsi_alpha_weights+", "--select", "hsi_gamma_weights+"),
}


class Format(enum.StrEnum):
    parquet = "parquet"
    gzip = "csv.gz"


def bench(
    rows: Annotated[int, typer.Option(min=1_000_000, help="About how many payment rows to generate.")],
    suffix: Annotated[Format, typer.Option("--format")] = Format.parquet,
    low_memory: Annotated[str | None, typer.Option(help="Build again under this limit, such as 4GB.")] = None,
    folder: Annotated[Path, typer.Option(help="Where to work. Nothing is left there.")] = Path("bench"),
) -> None:
    folder.mkdir(exist_ok=True)
    # Heavy work runs in processes of its own, because a child's peak memory starts from its parent's.
    workers = ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), max_tasks_per_child=1)
    with tempfile.TemporaryDirectory(dir=folder.resolve()) as name, workers:
        work = Path(name)
        data, out = work / "synthetic", work / "out"
        workers.submit(generate, work, rows, suffix.value).result()
        copy = workers.submit(measure.plain_copy_seconds, data, work / "copy.duckdb").result()
        full = measure.timed_build(data, out)
        digests = measure.mart_digests(out)
        with engine.connect(work, work / "generator.duckdb") as generator:
            wrong = differences(generator, out / "housing.duckdb")
        with engine.connect(work, out / "housing.duckdb") as built:
            counted = scalar(built, "select sum(row_count) from marts.build_inputs where kind = 'phpdf_payments'")
        size = sum(path.stat().st_size for path in data.iterdir()) / measure.GIB
        print(f"Synthetic input: {counted:,} payment rows as {suffix}, {size:.1f} GiB")
        print(f"Plain copy: {copy:.0f} s")
        print(f"Build: {_described(full, copy, 'copies')}")
        for seconds, model in measure.slowest_models(out):
            print(f"  {seconds:5.1f} s  {model}")
        print(f"Rows that differ from what was planted: {wrong}", flush=True)
        for change, flags in _REBUILDS.items():
            rebuild = measure.timed_build(data, out, *flags)
            print(f"Rebuild after {change}: {_described(rebuild, full.seconds, 'of a build')}")
        if low_memory:
            shutil.rmtree(out)
            limited = measure.timed_build(data, out, "--memory-limit", low_memory)
            wrong["marts under the limit"] = len(digests.items() - measure.mart_digests(out).items())
            print(f"Build under {low_memory}: {_described(limited, copy, 'copies')}")
            print(f"Marts that differ under the limit: {wrong['marts under the limit']}")
    sys.exit(any(wrong.values()))


def _described(run: measure.Run, baseline_seconds: float, unit: str) -> str:
    return (
        f"{run.seconds:.0f} s, {run.seconds / baseline_seconds:.2f} {unit}, "
        f"peak memory {run.peak_memory_gib:.1f} GiB, peak disk {run.peak_disk_gib:.1f} GiB"
    )


if __name__ == "__main__":
    typer.run(bench)
