"""Times a build of the index with ten scenarios of weights, beside one with none."""

import shutil
import tempfile
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from housing_warehouse.bench import generate, measure

_SCENARIOS = range(1, 11)


def ten_scenarios(work: Path, surveys: Sequence[Path], repeats: int) -> None:
    """`surveys` are folders of Pulse and ACS files. Without any, synthetic ones are generated."""
    if not surveys:
        generate.once(work, generate.pulse, 100)
        surveys = [work / "synthetic"]
    runs: dict[str, list[measure.Run]] = defaultdict(list)
    with tempfile.TemporaryDirectory(dir=work.parent) as name:
        weights, out = Path(name) / "weights", Path(name) / "out"
        weights.mkdir()
        alphas = (f"{n},renter,6,{2 * n}\n" for n in _SCENARIOS)
        gammas = (f"{n},renter,eviction,very likely,{50 + 5 * n}\n" for n in _SCENARIOS)
        (weights / "alphas.csv").write_text("".join(["scenario,tenure,category,alpha_pct\n", *alphas]))
        (weights / "gammas.csv").write_text("".join(["scenario,tenure,question,answer,gamma_pct\n", *gammas]))
        for _ in range(repeats):
            for title, folders in (("No scenario", surveys), ("Ten scenarios", [*surveys, weights])):
                flags = (f"--data={folder}" for folder in folders)
                runs[title].append(measure.timed_command("build", *flags, "--out", str(out)))
                shutil.rmtree(out)
    print(f"Builds of the index, the median of {repeats}:")
    measure.print_medians(runs)
