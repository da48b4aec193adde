"""The steps behind `load`, `build` and `publish`."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from housing_warehouse.build import build_state
from housing_warehouse.common.errors import InputError, WarehouseError
from housing_warehouse.common.workspace import Workspace
from housing_warehouse.demo import write_demo
from housing_warehouse.load import loader
from housing_warehouse.publish import publish
from housing_warehouse.terminal import summary
from housing_warehouse.terminal.console import out


def load_step(workspace: Workspace, folders: Sequence[Path], demo: bool) -> loader.Intake:
    stored = [workspace.geocodes] if workspace.geocodes.is_dir() else []
    return loader.load([*([write_demo(workspace.private)] if demo else folders), *stored], workspace)


def build_step(
    workspace: Workspace,
    intake: loader.Intake,
    variables: Mapping[str, Any],
    select: Sequence[str],
    unit_tests: bool,
) -> None:
    from housing_warehouse.build.dbt_run import (
        dbt_build,  # importing dbt takes seconds, and only this step needs it
    )

    outcome = dbt_build(workspace, variables, select, unit_tests)
    if select and not outcome.models:
        raise InputError(f"--select {' '.join(select)} matches no model.")
    with workspace.connect() as connection:
        notices = build_state.notices(connection)
        if errors := [str(notice) for notice in notices if notice.severity == "error"]:
            raise InputError("\n".join(errors))
        if outcome.failures:
            loader.find_damage(intake, connection)
            log = workspace.private / "dbt" / "dbt.log"
            raise WarehouseError("\n".join([f"The build failed. Nothing was published. Log: {log}", *outcome.failures]))
    summary.print_intake(intake)
    out.print(f"Built {outcome.models} models, and ran {outcome.tests} tests.")
    summary.print_notices(notices)
    for warning in outcome.warnings:
        out.print(f"Warning from the test {warning}")


def publish_step(workspace: Workspace) -> None:
    if not workspace.database.exists():
        raise InputError(f"Nothing is built in {workspace.out}. Run `housing-warehouse build` first.")
    summary.print_published(workspace, publish(workspace))
