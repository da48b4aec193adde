"""Runs the benchmark's parts, and prints what each cost. It generates its input, which is synthetic."""

import enum
import sys
import tempfile
from collections.abc import Callable
from contextlib import nullcontext
from pathlib import Path
from typing import Annotated

import typer

from housing_warehouse.bench.large import Payments, hsi_at_full_size
from housing_warehouse.bench.measure import checkout_of
from housing_warehouse.bench.pairing import pairing
from housing_warehouse.bench.review import own_review
from housing_warehouse.bench.scenarios import ten_scenarios
from housing_warehouse.bench.small import small_builds


class Format(enum.StrEnum):
    parquet = "parquet"
    gzip = "csv.gz"


class Part(enum.StrEnum):
    small = "small"
    generate = "generate"
    copy = "copy"
    other = "other"
    build = "build"
    methods = "methods"
    county = "county"
    rebuild = "rebuild"
    limited = "limited"
    hsi = "hsi"
    scenarios = "scenarios"
    review = "review"
    pairing = "pairing"


_USUAL = (Part.small, Part.copy, Part.other, Part.build, Part.methods, Part.county, Part.rebuild)


def bench(
    rows: Annotated[int, typer.Option(min=100_000, help="About how many payment rows to generate.")] = 35_200_000,
    suffix: Annotated[Format, typer.Option("--format")] = Format.parquet,
    part: Annotated[list[Part] | None, typer.Option(help=f"Repeatable. Default: {', '.join(_USUAL)}.")] = None,
    low_memory: Annotated[str | None, typer.Option(help="Build again under this limit, such as 4GB.")] = None,
    against: Annotated[str | None, typer.Option(help="A checkout or commit for the parts small and other.")] = None,
    repeats: Annotated[int, typer.Option(min=1, help="Runs of each small build. The median is shown.")] = 3,
    respondents: Annotated[int, typer.Option(min=1, help="For the part hsi, in each state and week.")] = 1400,
    surveys: Annotated[list[Path] | None, typer.Option(help="Pulse and ACS folders for the part scenarios.")] = None,
    folder: Annotated[Path, typer.Option(help="Where to work.")] = Path("bench"),
    keep: Annotated[bool, typer.Option("--keep", help="Leave input and results in --folder, and reuse them.")] = False,
) -> None:
    parts = part or [*_USUAL, *[Part.limited] * bool(low_memory)]
    folder.mkdir(parents=True, exist_ok=True)
    with nullcontext(str(folder)) if keep else tempfile.TemporaryDirectory(dir=folder) as name:
        work = Path(name).resolve()
        payments = Payments(work / f"payments-{rows}-{suffix}", rows, suffix.value)
        is_compared = Part.small in parts or Part.other in parts
        other = checkout_of(against, work / "checkout") if against and is_compared else None
        steps: dict[Part, Callable[[], None]] = {
            Part.small: lambda: small_builds(work, other, repeats),
            Part.generate: payments.generate,
            Part.copy: payments.copy,
            Part.other: lambda: payments.other_version(other),
            Part.build: payments.build,
            Part.methods: payments.methods,
            Part.county: payments.county,
            Part.rebuild: payments.rebuild,
            Part.limited: lambda: payments.limited(low_memory or "4GB"),
            Part.hsi: lambda: hsi_at_full_size(work / f"hsi-{respondents}", respondents),
            Part.scenarios: lambda: ten_scenarios(work / "hsi-100", surveys or [], repeats),
            Part.review: lambda: own_review(work, 1_000_000, repeats),
            Part.pairing: lambda: pairing(work, repeats),
        }
        for each in sorted(set(parts), key=list(Part).index):
            steps[each]()
            sys.stdout.flush()
    sys.exit(payments.is_wrong)


if __name__ == "__main__":
    typer.run(bench)
