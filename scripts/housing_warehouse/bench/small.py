"""Times the demo with and without the extras, an unchanged build and `check`, beside another version's build."""

import shutil
import tempfile
from collections import defaultdict
from pathlib import Path

from housing_warehouse.bench import measure


def small_builds(work: Path, other: Path | None, repeats: int) -> None:
    runs: dict[str, list[measure.Run]] = defaultdict(list)
    with tempfile.TemporaryDirectory(dir=work) as name:
        out = Path(name) / "out"
        build = ("build", "--demo", "--out", str(out))
        # They take turns, so that a change in the machine's load falls on each.
        for _ in range(repeats):
            if other:
                runs["The other version's first demo build"].append(measure.timed_command(*build, checkout=other))
                shutil.rmtree(out)
            runs["First demo build"].append(measure.timed_command(*build))
            runs["Unchanged build"].append(measure.timed_command(*build))
            runs["check"].append(measure.timed_command("check", "--data", str(out / "private" / "synthetic_demo")))
            shutil.rmtree(out)
            runs["First demo build, extras off"].append(measure.timed_command(*build, *measure.WITHOUT_EXTRAS))
            shutil.rmtree(out)
    print(f"Small builds, the median of {repeats}:")
    measure.print_medians(runs)
