"""Times the demo: a first build, an unchanged one and `check`, beside another version's first build."""

import shutil
import statistics
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

from housing_warehouse.bench import measure
from housing_warehouse.diff.commits import unpack


def small_builds(work: Path, against: str | None, repeats: int) -> None:
    runs: dict[str, list[measure.Run]] = defaultdict(list)
    with tempfile.TemporaryDirectory(dir=work) as name:
        out = Path(name) / "out"
        other = _checkout(against, Path(name) / "other") if against else None
        build = ("build", "--demo", "--out", str(out))
        # The two take turns, so that a change in the machine's load falls on both.
        for _ in range(repeats):
            runs["First demo build"].append(measure.timed_command(*build))
            runs["Unchanged build"].append(measure.timed_command(*build))
            runs["check"].append(measure.timed_command("check", "--data", str(out / "private" / "synthetic_demo")))
            shutil.rmtree(out)
            if other:
                runs[f"First demo build of {against}"].append(measure.timed_command(*build, checkout=other))
                shutil.rmtree(out)
    first = statistics.median(run.seconds for run in runs["First demo build"])
    print(f"Small builds, the median of {repeats}:")
    for title, each in runs.items():
        seconds = [run.seconds for run in each]
        print(
            f"  {title}: {statistics.median(seconds):.1f} s ({min(seconds):.1f} to {max(seconds):.1f}), "
            f"{statistics.median(seconds) / first:.2f} of the first, "
            f"{statistics.median(run.cpu_seconds for run in each):.1f} s of CPU"
        )


def _checkout(against: str, folder: Path) -> Path:
    """A commit is unpacked, and installed with the packages that it pinned."""
    if (Path(against) / "scripts").is_dir():
        return Path(against).resolve()
    unpack(against, folder)
    subprocess.run(["make", "--silent", ".venv/installed", f"PYTHON={sys.executable}"], cwd=folder, check=True)
    return folder
