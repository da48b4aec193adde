"""The parts of the benchmark that are national in size."""

import json
import shutil
import sys
from dataclasses import dataclass
from pathlib import Path

from housing_warehouse.bench import generate, measure
from housing_warehouse.common import engine
from housing_warehouse.common.sql import records, scalar
from housing_warehouse.demo.era.planted import differences

#: What a user changes, then the flags that rebuild what depends on it. The second keeps the first's var.
_THRESHOLD = ("--vars", "{era_min_ok_share: 0.9}")
_REBUILDS = {
    "a step 6 threshold": (*_THRESHOLD, "--select", "era_vintage_thresholds+"),
    "an HSI weight": (*_THRESHOLD, "--select", "hsi_alpha_weights+", "--select", "hsi_gamma_weights+"),
}
#: A client with none of this project's functions or settings.
_ONE_COUNTY = """
import duckdb, pathlib, sys
connection = duckdb.connect(sys.argv[1], read_only=True)
connection.execute("set enable_progress_bar = false")
rows = connection.execute(f"select * from analysis.payments where county_geoid = '{sys.argv[2]}'").fetchall()
pathlib.Path(sys.argv[3]).write_text(f"{len(rows):,}")
"""


@dataclass
class Payments:
    """Each part runs those that it needs, unless their results are in the folder already."""

    work: Path
    rows: int
    suffix: str
    is_wrong: bool = False
    other_seconds: float | None = None

    @property
    def data(self) -> Path:
        return self.work / "synthetic"

    @property
    def out(self) -> Path:
        return self.work / "out"

    def generate(self) -> None:
        generate.once(self.work, generate.payments, self.rows, self.suffix)

    def copy(self) -> None:
        self.generate()
        seconds = measure.apart(measure.plain_copy_seconds, self.data, self.work / "copy.duckdb")
        (self.work / "copy.json").write_text(json.dumps(seconds))
        print(f"Plain copy: {seconds:.0f} s")

    def build(self) -> None:
        self.generate()
        shutil.rmtree(self.out, ignore_errors=True)
        run = measure.timed_build(self.data, self.out)
        (self.work / "build.json").write_text(json.dumps([run.seconds, measure.mart_digests(self.out)]))
        wrong = measure.apart(_differences, self.work, self.out)
        self.is_wrong |= any(wrong.values())
        print(
            f"Synthetic input: {_rows(self.out, 'phpdf_payments'):,} payment rows as {self.suffix}, {_size(self.data)}"
        )
        print(f"Build: {self._compared(run)}")
        _print_slowest(self.out)
        print(f"Rows that differ from what was planted: {wrong}")

    def methods(self) -> None:
        """The three methods alone, whose county figures must be those of the whole build."""
        seconds, digests = self._built()
        out = self.work / "methods"
        shutil.rmtree(out, ignore_errors=True)
        run = measure.timed_build(self.data, out, *measure.WITHOUT_EXTRAS)
        alone = measure.mart_digests(out)
        differing = [name for name in ("era_county_month", "era_county_total") if alone[name] != digests[name]]
        self.is_wrong |= bool(differing)
        print(f"Build with the extras off: {self._compared(run)}, {run.seconds / seconds:.2f} of the whole build")
        _print_slowest(out)
        print(f"County marts that differ without the extras: {', '.join(differing) or 'none'}")
        shutil.rmtree(out)

    def other_version(self, checkout: Path | None) -> None:
        if not checkout:
            return
        self.generate()
        out = self.work / "other"
        shutil.rmtree(out, ignore_errors=True)
        run = measure.timed_build(self.data, out, checkout=checkout)
        print(f"Build of the other version: {self._compared(run)}")
        _print_slowest(out)
        self.other_seconds = run.seconds
        shutil.rmtree(out)

    def county(self) -> None:
        self._built()
        query = "select arg_max(county_geoid, unique_assisted_addresses) from marts.era_county_total"
        with engine.connect(self.work, self.out / "housing.duckdb") as built:
            county = scalar(built, query)
        database, count = self.out / "private" / "working.duckdb", self.work / "county.txt"
        run = measure.timed([sys.executable, "-c", _ONE_COUNTY, str(database), county, str(count)])
        print(
            f"The largest county's {count.read_text()} rows of analysis.payments, in a plain client: "
            f"{run.seconds:.0f} s, peak memory {run.peak_memory_gib:.1f} GiB"
        )

    def rebuild(self) -> None:
        seconds, _ = self._built()
        for change, flags in _REBUILDS.items():
            run = measure.timed_build(self.data, self.out, *flags)
            print(f"Rebuild after {change}: {run.described(seconds, 'of a build')}")

    def limited(self, limit: str) -> None:
        _, digests = self._built()
        out = self.work / "limited"
        shutil.rmtree(out, ignore_errors=True)
        run = measure.timed_build(self.data, out, "--memory-limit", limit)
        differing = sorted(name for name, _ in digests.items() - measure.mart_digests(out).items())
        shutil.rmtree(out)
        self.is_wrong |= bool(differing)
        print(f"Build under {limit}: {self._compared(run)}")
        print(f"Marts that differ under the limit: {', '.join(differing) or 'none'}")

    def _built(self) -> tuple[float, dict[str, int]]:
        if not ((self.work / "build.json").exists() and (self.out / "housing.duckdb").exists()):
            self.build()
        seconds, digests = json.loads((self.work / "build.json").read_text())
        return seconds, digests

    def _compared(self, run: measure.Run) -> str:
        copy = self.work / "copy.json"
        said = run.described(json.loads(copy.read_text()) if copy.exists() else None, "copies")
        return said + (f", {run.seconds / self.other_seconds:.2f} of the other version" if self.other_seconds else "")


def hsi_at_full_size(work: Path, respondents: int) -> None:
    """Sixty Pulse weeks with their replicate weights, for every county."""
    generate.once(work, generate.pulse, respondents)
    out = work / "out"
    shutil.rmtree(out, ignore_errors=True)
    run = measure.timed_build(work / "synthetic", out)
    query = "select count(distinct county_geoid) as counties, count(distinct first_week) as periods from marts.{}"
    with engine.connect(work, out / "housing.duckdb") as built:
        (size,) = records(built, query.format("hsi_smoothed_county"))
    print(
        f"Synthetic input: {_rows(out, 'pulse_responses'):,} Pulse respondents, {_rows(out, 'pulse_replicates'):,} "
        f"rows of replicate weights, {_size(work / 'synthetic')}"
    )
    print(f"HSI for {size['counties']:,} counties and {size['periods']} periods: {run.described()}")
    _print_slowest(out)


def _differences(work: Path, out: Path) -> dict[str, int]:
    with engine.connect(work, work / "generator.duckdb") as generator:
        return differences(generator, out / "housing.duckdb")


def _rows(out: Path, kind: str) -> int:
    with engine.connect(out / "private", out / "housing.duckdb") as built:
        return int(scalar(built, f"select sum(row_count) from marts.build_inputs where kind = '{kind}'") or 0)


def _size(data: Path) -> str:
    return f"{sum(path.stat().st_size for path in data.iterdir()) / measure.GIB:.1f} GiB"


def _print_slowest(out: Path) -> None:
    for seconds, model in measure.slowest_models(out):
        print(f"  {seconds:5.1f} s  {model}")
