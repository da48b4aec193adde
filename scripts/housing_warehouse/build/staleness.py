"""Refuses to publish unless each node was built from the present input, project and vars, and from sound parents.

The hooks of macros/record_run.sql record what dbt made each node from. If the project has changed since, dbt compiles
it again, and the two are compared.
"""

import hashlib
import json
import shlex
from collections.abc import Iterator
from dataclasses import dataclass
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Any

from housing_warehouse.build import release
from housing_warehouse.build.build_state import has_table
from housing_warehouse.common.errors import InputError, WarehouseError
from housing_warehouse.common.project_files import PROJECT_DIR, digest, version
from housing_warehouse.common.sql import records, scalar
from housing_warehouse.common.workspace import Workspace

_MOST_NAMED = 6
_PASSED = ("success", "pass", "warn", "no-op")
#: All that these do is in their compiled SQL or their file, unless they have hooks.
_PLAIN = ("table", "view", "seed", "test")
Row = dict[str, Any]


@dataclass(frozen=True)
class History:
    """The tables of schema `audit`."""

    nodes: dict[str, Row]
    runs: dict[int, Row]
    results: list[Row]
    input: str

    def parents(self, node: str) -> set[str]:
        """An ephemeral model is never built, so its parents stand for it."""
        found: set[str] = set()
        for parent in self.nodes[node]["parents"]:
            if parent in self.nodes and not parent.startswith("source."):
                found |= self.parents(parent) if self.nodes[parent]["materialized"] == "ephemeral" else {parent}
        return found

    @property
    def buildable(self) -> list[str]:
        """Parents first."""
        kept = (key for key, node in self.nodes.items() if node["materialized"] not in ("ephemeral", None))
        return list(TopologicalSorter({key: self.parents(key) for key in kept}).static_order())


def require_current(workspace: Workspace) -> None:
    """The error says what to run."""
    history = _read(workspace)
    buildable = set(history.buildable)
    last = {result["node"]: result for result in history.results if result["node"] in buildable}
    name = {key: node["name"] for key, node in history.nodes.items()}
    if failed := [name[key] for key, result in last.items() if result["status"] in ("error", "fail")]:
        raise WarehouseError(f"Nothing was published, because the last dbt run failed: {_some(failed, ', ')}.")

    run = max((run for run in history.runs.values() if not run["is_test_only"]), key=lambda run: run["run"])
    project = Path(run["project_dir"])
    # This release's report and exports need this release's marts.
    project = project if (project / "dbt_project.yml").exists() and version(project) == version() else PROJECT_DIR
    now = release.describe(project, run["given_vars"])
    unfinished = _unfinished(history)
    changes: dict[str, list[str]] = {}
    removed: list[str] = []
    if any(history.runs[result["run"]]["digest"] != now["digest"] for result in last.values()):
        from housing_warehouse.build.dbt_run import compiled_nodes  # importing dbt takes a second or two

        nodes = compiled_nodes(workspace, run["given_vars"], project)
        removed = [f"{name[key]} was removed" for key in last.keys() - nodes if not key.startswith("test.")]
        unfinished &= nodes.keys()
        for key, node in nodes.items():
            name[key] = node["name"]
            if key not in history.nodes:
                changes[key] = [f"{node['name']} is new"]
            elif key in last and last[key]["parts"]:
                changes[key] = list(_changes(node, last[key]["parts"], history.runs[last[key]["run"]], now))

    found = {*removed, *(change for each in changes.values() for change in each)}
    if unfinished:
        found.add(f"the loaded input is not fully built ({_some(sorted(map(name.__getitem__, unfinished)), ', ')})")
    # A changed var or input explains many changed models, so it is named before them.
    reasons = sorted(found, key=lambda reason: (not reason.startswith("the "), reason))
    if reasons:
        first = sorted(name[key] for key in _first(history, {*unfinished, *filter(changes.get, changes)}))
        flags = [f"--select {each}+" for each in first if len(first) <= _MOST_NAMED]
        flags += [f"--vars {shlex.quote(json.dumps(run['given_vars']))}"] * bool(run["given_vars"])
        raise InputError(
            f"Nothing was published: {_some(reasons, '; ')}.\nRun `{' '.join(['dbt build', *flags])}` and publish, "
            f"or `{' '.join(['housing-warehouse build', *flags])}` with your --data or --demo."
        )


def _read(workspace: Workspace) -> History:
    with workspace.connect() as connection:
        if not has_table(connection, "audit", "results") or scalar(
            connection, "select bool_and(is_test_only) is not false from audit.runs"
        ):
            raise InputError("Nothing was published: the loaded input is not fully built. Run `dbt build`.")
        results = records(connection, "from audit.results order by run, place")
        return History(
            {row["node"]: row for row in records(connection, "select * exclude (code) from audit.nodes")},
            {row["run"]: row | json.loads(row["project"]) for row in records(connection, "from audit.runs")},
            [row | {"parts": json.loads(row["parts"] or "null")} for row in results],
            scalar(connection, "from audit.input"),
        )


def _unfinished(history: History) -> set[str]:
    """Replays the runs. A node's content is known by its parts, the input, and its parents' content at that time.

    So building a sound node again from the same parts changes nothing below it.
    """
    parents = {key: sorted(history.parents(key)) for key in history.buildable}
    content: dict[str, str] = {}
    built_from: dict[str, object] = {}
    for result in (each for each in history.results if each["node"] in parents):
        key = result["node"]
        reads = [history.runs[result["run"]]["input"], *map(content.get, parents[key])]
        built_from[key] = reads if result["status"] in _PASSED else None
        may_accumulate = history.nodes[key]["materialized"] not in _PLAIN
        content[key] = digest(repr((reads, result["parts"], may_accumulate and result["run"])))
    stale: set[str] = set()
    for key, above in parents.items():
        if built_from.get(key) != [history.input, *map(content.get, above)] or stale.intersection(above):
            stale.add(key)
    return stale


def _changes(node: Row, parts: dict[str, str], then: Row, now: Row) -> Iterator[str]:
    """`parts` are the digests that the macro `node_parts` gave of this node's fields."""
    config = node["config"]
    differing = {
        field
        for field, recorded in parts.items()
        if hashlib.md5(json.dumps(node.get(field), sort_keys=True).encode()).hexdigest() != recorded
    }
    is_plain = config["materialized"] in _PLAIN and not (config.get("pre-hook") or config.get("post-hook"))
    if then["shared_digest"] != now["shared_digest"] and not is_plain:
        differing.add("macros")  # dbt does not compile hooks and materializations ahead
    elif config["materialized"] == "incremental":
        differing.discard("compiled_code")  # it compiles otherwise once its table exists
    if node["checksum"]["name"] == "path" and then["digest"] != now["digest"]:
        differing.add("checksum")  # dbt takes no checksum of a large seed
    moved = [
        f"the var {name} was {release.shown(before)} and is now {release.shown(after)}"
        for name in then["vars"].keys() | now["vars"]
        if (before := then["vars"].get(name)) != (after := now["vars"].get(name))
    ]
    if moved and differing <= {"compiled_code", "extra_ctes", "macros"}:
        yield from moved if differing and node["resource_type"] != "test" else ()
    elif differing:
        yield f"{node['name']} changed"


def _first(history: History, stale: set[str]) -> set[str]:
    """The stale nodes that lie below no other, so that `name+` selects all the rest."""
    below: set[str] = set()
    for key in history.buildable:
        if history.parents(key) & (stale | below):
            below.add(key)
    return stale - below


def _some(texts: list[str], separator: str) -> str:
    more = len(texts) - _MOST_NAMED
    return separator.join(texts[:_MOST_NAMED]) + f"{separator}and {more} more" * (more > 0)
