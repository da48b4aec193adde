"""What each model, seed and test is made from: its file, its YAML, and the macros and vars that these name.

It reads text and does not render it, so `publish` needs no dbt. In doubt it counts a part in, which costs a rebuild.
"""

import hashlib
import json
import os
import re
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from housing_warehouse.common.project_files import read_yaml

FOLDERS = ("models", "seeds", "macros", "tests/dbt")
#: A part's name, such as `var era_scope`, and its value or digest.
Parts = dict[str, str]

_COMMENT = re.compile(r"\{#.*?#\}", re.DOTALL)
_JINJA = re.compile(r"\{\{.*?\}\}|\{%.*?%\}", re.DOTALL)
_BLOCK = re.compile(r"\{%-?\s*(macro|test|materialization|docs)\s+(\w+).*?\{%-?\s*end\1\s*-?%\}", re.DOTALL)
_COMPUTED_VAR = re.compile(r"""\bvar\((?!\s*(['"])\w+\1\s*[,)])""")
_QUOTED_CALL = re.compile(r"""\b(doc|env_var)\(\s*['"](\w+)""")
_SOURCE = re.compile(r"""\bsource\(\s*['"](\w+)['"]\s*,\s*['"](\w+)""")
#: dbt calls these itself, for any node.
_IMPLICIT = re.compile(r"materialization \w+|macro (generate_\w+_name|(duckdb|default)__\w+|ref|source)")


def digest(content: bytes | str) -> str:
    """SHA-256, whichever line endings git gave the file."""
    data = content.encode() if isinstance(content, str) else content
    return hashlib.sha256(data.replace(b"\r\n", b"\n")).hexdigest()


def shown(value: object) -> str:
    """A var as text. 11.0 and 11 are one value."""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return value if isinstance(value, str) else json.dumps(value, default=str)


def files(project: Path, *suffixes: str, folders: tuple[str, ...] = FOLDERS) -> Iterator[Path]:
    for folder in folders:
        for path in sorted((project / folder).rglob("*")):
            if path.suffix in suffixes and not path.name.startswith((".", "#", "~")) and path.is_file():
                yield path


def environment_read(project: Path) -> dict[str, str | None]:
    """The environment variables that the project's SQL and YAML name."""
    texts = (_text(path) for path in (project / "dbt_project.yml", *files(project, ".sql", ".yml", ".yaml")))
    names = {name for text in texts for call, name in _QUOTED_CALL.findall(text) if call == "env_var"}
    return {name: os.environ.get(name) for name in sorted(names)}


def made_from(project: Path, variables: Mapping[str, Any]) -> dict[str, Parts]:
    """The parts of each node that has a file, by the node's name. `variables` holds every var."""
    blocks, entries = _blocks(project), _entries(project)
    settings = {key: value for key, value in read_yaml(project / "dbt_project.yml").items() if key != "vars"}
    reader = _Reader(blocks, entries, variables)
    shared = {"file dbt_project.yml": digest(json.dumps(settings, default=str))}
    for name in filter(_IMPLICIT.fullmatch, blocks):
        reader.add(name, shared)
    nodes = {}
    for path in files(project, ".sql", ".py", ".csv", folders=("models", "seeds", "tests/dbt")):
        is_seed, folder = path.suffix == ".csv", path.relative_to(project).parts
        if "generic" in folder or is_seed != (folder[0] == "seeds"):
            continue
        parts = {**shared, f"file {path.name}": digest(path.read_bytes())}
        if not is_seed:
            reader.follow(_code(_text(path)), parts)
        if entry := entries.get(path.stem):
            # A mart's descriptions are published as comments. Any other changes no result.
            text = repr(entry if "marts" in folder else without(entry, "description"))
            parts[f"YAML of {path.stem}"] = digest(text)
            reader.follow(_code(text), parts)
            for test in {f"test {word}" for word in re.findall(r"\w+", text)} & blocks.keys():
                reader.add(test, parts)
        nodes[path.stem] = parts
    return nodes


def names_needed(project: Path, models: Iterable[str]) -> set[str]:
    """The models, and each model, seed and macro that they name, however indirectly."""
    nodes = files(project, ".sql", ".py", ".csv", folders=("models", "seeds"))
    texts = {path.stem: _text(path) if path.suffix == ".sql" else "" for path in nodes}
    texts |= {name.split()[1]: text for name, text in _blocks(project).items() if name.startswith("macro ")}
    needed: set[str] = set()
    found = set(models)
    while found := (found & texts.keys()) - needed:
        needed |= found
        found = {word for name in found for word in re.findall(r"\w+", _code(texts[name]))}
    return needed


class _Reader:
    def __init__(self, blocks: dict[str, str], entries: dict[str, Any], variables: Mapping[str, Any]) -> None:
        self.blocks, self.entries, self.variables = blocks, entries, variables

    def add(self, block: str, parts: Parts) -> None:
        if block in self.blocks and block not in parts:
            parts[block] = digest(self.blocks[block])
            self.follow(_code(self.blocks[block]), parts)

    def follow(self, code: str, parts: Parts) -> None:
        """Add whatever this Jinja code names."""
        words = set(re.findall(r"\w+", code))
        for name in self.variables if _COMPUTED_VAR.search(code) else words & self.variables.keys():
            parts[f"var {name}"] = shown(self.variables[name])
        for word in words:
            self.add(f"macro {word}", parts)
        for call, name in _QUOTED_CALL.findall(code):
            if call == "doc":
                self.add(f"docs {name}", parts)
            else:
                parts[f"environment {name}"] = digest(repr(os.environ.get(name)))
        for source in map(".".join, _SOURCE.findall(code)):
            parts[f"source {source}"] = digest(repr(without(self.entries.get(source), "description")))


def _text(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace")


def _code(text: str) -> str:
    return " ".join(_JINJA.findall(_COMMENT.sub("", text)))


def _blocks(project: Path) -> dict[str, str]:
    found = (match for path in files(project, ".sql", ".md") for match in _BLOCK.finditer(_text(path)))
    return {f"{match[1]} {match[2]}": match[0] for match in found}


def _entries(project: Path) -> dict[str, Any]:
    entries: dict[str, Any] = {}
    for path in files(project, ".yml", ".yaml"):
        content = read_yaml(path)
        for key in ("models", "seeds", "data_tests"):
            entries.update({entry["name"]: entry for entry in _named(content.get(key))})
        for source in _named(content.get("sources")):
            for table in _named(source.get("tables")):
                entries[f"{source['name']}.{table['name']}"] = [source.get("schema"), table]
    return entries


def _named(entries: object) -> list[dict[str, Any]]:
    """dbt will say what is wrong with any other entry."""
    return [each for each in entries if isinstance(each, dict) and "name" in each] if isinstance(entries, list) else []


def without(entry: object, *keys: str) -> object:
    """A YAML entry without these keys, at any depth but inside its config, where they may be columns' names."""
    if isinstance(entry, dict):
        return {k: value if k == "config" else without(value, *keys) for k, value in entry.items() if k not in keys}
    return [without(each, *keys) for each in entry] if isinstance(entry, list) else entry
