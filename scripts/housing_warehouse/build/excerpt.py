"""Copies the part of the project that some models need. dbt parses all it is given, and that is most of a short run."""

import shutil
from collections.abc import Sequence
from pathlib import Path

import yaml

from housing_warehouse.build.project_parts import files, names_needed, without
from housing_warehouse.common.project_files import PROJECT_DIR, read_yaml


def write_excerpt(models: Sequence[str], folder: Path) -> None:
    """The models, the models and seeds that they name, every macro and source, and no test or description."""
    needed = names_needed(PROJECT_DIR, models)
    nodes = (path for path in files(PROJECT_DIR, ".sql", ".py", ".csv") if path.stem in needed)
    macros = files(PROJECT_DIR, ".sql", folders=("macros",))
    for path in {PROJECT_DIR / "dbt_project.yml", *nodes, *macros}:
        copy = folder / path.relative_to(PROJECT_DIR)
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(path, copy)
    contents = [read_yaml(path) for path in files(PROJECT_DIR, ".yml", ".yaml", folders=("models", "seeds"))]
    kept = {
        key: [
            without(entry, "description", "data_tests", "tests")
            for content in contents
            for entry in content.get(key) or ()
            if key == "sources" or (isinstance(entry, dict) and entry.get("name") in needed)
        ]
        for key in ("models", "seeds", "sources")
    }
    # A file each, because several files may declare tables of one source.
    (folder / "models").mkdir(exist_ok=True)
    parts = [{"models": kept["models"], "seeds": kept["seeds"]}, *({"sources": [each]} for each in kept["sources"])]
    for number, part in enumerate(parts):
        text = yaml.dump(part, Dumper=getattr(yaml, "CSafeDumper", yaml.SafeDumper))
        (folder / "models" / f"_{number}.yml").write_text(text, encoding="utf-8")
