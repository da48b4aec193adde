"""Runs dbt on a workspace. It runs in this process, so that a killed build leaves no child holding the database."""

import json
import os
import shutil
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from dbt.adapters.duckdb.connections import DuckDBConnectionManager
from dbt.cli.main import dbtRunner
from dbt_common.events.base_types import EventMsg

from housing_warehouse.build import dbt_plugin, release
from housing_warehouse.build.dbt_options import ignore_dbt_options
from housing_warehouse.common.errors import WarehouseError, raise_if_disk_is_full
from housing_warehouse.common.project_files import PROJECT_DIR
from housing_warehouse.common.workspace import Workspace
from housing_warehouse.terminal import console

#: dbt's manifest, by the arguments and the project's content that it was parsed with.
_parsed: dict[tuple[str, ...], Any] = {}


@dataclass(frozen=True)
class Outcome:
    models: int
    tests: int
    warnings: list[str]
    failures: list[str]


def parse_ahead(workspace: Workspace, variables: Mapping[str, Any]) -> None:
    """If this fails, `invoke` parses again and reports why."""
    flags = _flags(workspace, variables, PROJECT_DIR)
    content = release.describe(PROJECT_DIR, variables)["digest"]
    run = dbtRunner().invoke(["parse", "--no-write-json", *flags])
    if run.success:
        _parsed[(*flags, content)] = run.result


def invoke(
    workspace: Workspace,
    variables: Mapping[str, Any],
    arguments: Sequence[str],
    title: str,
    project: Path = PROJECT_DIR,
) -> list[Any]:
    """Gives dbt's result for each node."""
    flags = _flags(workspace, variables, project)
    manifest = _parsed.pop((*flags, release.describe(project, variables)["digest"]), None)
    _parsed.clear()
    with console.progress(title) as report:

        def show(event: EventMsg) -> None:
            if event.info.name == "LogStartLine":
                data: Any = event.data
                report(data.index, data.total, data.node_info.node_name)

        dbt_plugin.run_by_command.set()
        try:
            run: Any = dbtRunner(manifest, [show]).invoke([*arguments, *flags])
        finally:
            dbt_plugin.run_by_command.clear()
            DuckDBConnectionManager.close_all_connections()  # type: ignore[no-untyped-call]
    for problem in [run.exception] if run.exception else [each.message for each in run.result.results]:
        raise_if_disk_is_full(problem)
    if run.exception:
        raise WarehouseError(f"dbt could not run: {run.exception}")
    return list(run.result.results)


def compiled_nodes(workspace: Workspace, variables: Mapping[str, Any], project: Path) -> dict[str, dict[str, Any]]:
    """Each node that `dbt build` would run, as the manifest gives it once it is compiled."""
    arguments = ["compile", "--no-write-json", "--exclude", "resource_type:unit_test", "resource_type:analysis"]
    nodes = (result.node for result in invoke(workspace, variables, arguments, "Comparing", project))
    return {node.unique_id: node.to_dict() for node in nodes if node.resource_type != "operation"}


def dbt_build(workspace: Workspace, variables: Mapping[str, Any], select: Sequence[str], *flags: str) -> Outcome:
    arguments = ["build", *(argument for selector in select for argument in ("--select", selector)), *flags]
    # dbt fails to report a hook's error if an exposure is among what it then skips.
    arguments.append("--exclude-resource-type=exposure")
    if not select:
        # dbt would keep the compiled SQL of models that have since been moved or removed.
        for folder in ("compiled", "run"):
            shutil.rmtree(workspace.private / "dbt" / folder, ignore_errors=True)
    results = invoke(workspace, variables, arguments, "Building")

    def described(*statuses: str) -> list[str]:
        return [f"{result.node.name}: {result.message}" for result in results if result.status in statuses]

    return Outcome(
        models=sum(result.node.resource_type in ("model", "snapshot") for result in results),
        tests=sum(result.node.resource_type in ("test", "unit_test") for result in results),
        warnings=described("warn"),
        failures=described("error", "fail"),
    )


def _flags(workspace: Workspace, variables: Mapping[str, Any], project: Path) -> tuple[str, ...]:
    ignore_dbt_options()
    os.environ["HOUSING_OUT"] = str(workspace.out)
    _forget_other_project(workspace.private / "dbt", project)
    return (
        *("--log-level", "none", "--log-level-file", "info", "--no-use-colors-file"),
        *("--project-dir", str(project), "--profiles-dir", str(PROJECT_DIR)),
        *("--target-path", str(workspace.private / "dbt"), "--log-path", str(workspace.private / "dbt")),
        *("--vars", json.dumps(variables), "--no-send-anonymous-usage-stats"),
    )


def _forget_other_project(target: Path, project: Path) -> None:
    """dbt's partial parse remembers each seed's full path, whichever checkout it is then used with."""
    note = target / "parsed_project.txt"
    if not note.exists() or note.read_bytes() != os.fsencode(project):
        target.mkdir(parents=True, exist_ok=True)
        (target / "partial_parse.msgpack").unlink(missing_ok=True)
        note.write_bytes(os.fsencode(project))
