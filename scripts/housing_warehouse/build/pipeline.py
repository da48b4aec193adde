"""The steps behind `load`, `build` and `publish`."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from housing_warehouse.build import build_state, retired, staleness, unchanged
from housing_warehouse.build.dbt_start import dbt_started
from housing_warehouse.common import engine
from housing_warehouse.common.errors import InputError, WarehouseError
from housing_warehouse.common.workspace import Workspace
from housing_warehouse.demo import write_demo
from housing_warehouse.load import loader
from housing_warehouse.publish import publish
from housing_warehouse.terminal import summary
from housing_warehouse.terminal.console import out


@dataclass(frozen=True)
class Request:
    """What `build` was asked for. With no folder, it builds the demo."""

    folders: Sequence[Path]
    variables: Mapping[str, Any]
    select: Sequence[str] = ()
    unit_tests: bool = False
    force: bool = False
    full_refresh: bool = False


def build(workspace: Workspace, request: Request) -> None:
    # Both are taken first, so that an edit made during the build is seen by the next.
    recipe = unchanged.recipe(request.variables, request.unit_tests)
    inputs = unchanged.inputs(workspace, request.folders)
    (last, warnings), now = unchanged.last(workspace), unchanged.stamp(workspace, recipe, inputs)
    is_asked_for = request.force or request.select or request.full_refresh
    if last and replace(last, outputs=now.outputs) == now and not is_asked_for:
        if last == now:
            summary.print_unchanged(workspace, warnings)
        else:
            out.print("A published file is missing or was altered. Publishing again.")
            publish_alone(workspace)
        return
    with dbt_started(workspace, request.variables):
        intake = load_step(workspace, request.folders, demo=not request.folders)
    test_warnings = build_step(workspace, intake, request)
    warnings = publish_step(workspace, intake, test_warnings)
    # After a selection, a changed loader or library has not reached every model.
    if not request.select:
        unchanged.remember(workspace, unchanged.stamp(workspace, recipe, inputs), warnings)


def publish_alone(workspace: Workspace) -> None:
    """If the working database is as the last build left it, the next build still has nothing to do."""
    last, _ = unchanged.last(workspace)
    is_as_built = last and last.database == unchanged.stamp(workspace, last.recipe, last.inputs).database
    warnings = publish_step(workspace)
    if last and is_as_built:
        unchanged.remember(workspace, unchanged.stamp(workspace, last.recipe, last.inputs), warnings)


def load_step(workspace: Workspace, folders: Sequence[Path], demo: bool) -> loader.Intake:
    if demo:
        workspace.demo_marker.touch()
    else:
        workspace.demo_marker.unlink(missing_ok=True)
    stored = [workspace.geocodes] if workspace.geocodes.is_dir() else []
    return loader.load([*([write_demo(workspace.private)] if demo else folders), *stored], workspace)


def build_step(workspace: Workspace, intake: loader.Intake, request: Request) -> list[str]:
    """Gives the warnings of dbt's tests."""
    from housing_warehouse.build.dbt_run import dbt_build  # importing dbt takes a second or two

    flags = ["--full-refresh"] * request.full_refresh + ["--exclude-resource-type=unit_test"] * (not request.unit_tests)
    outcome = dbt_build(workspace, request.variables, request.select, *flags)
    if request.select and not (outcome.models or outcome.tests):
        raise InputError(f"--select {' '.join(request.select)} matches no model.")
    with workspace.connect() as connection:
        engine.add_functions(connection)
        notices = [notice for each in build_state.notices(connection).values() for notice in each]
        if errors := [str(notice) for notice in notices if notice.severity == "error"]:
            raise InputError("\n".join(errors))
        if outcome.failures:
            loader.find_damage(intake, connection)
            log = workspace.private / "dbt" / "dbt.log"
            raise WarehouseError("\n".join([f"The build failed. Nothing was published. Log: {log}", *outcome.failures]))
    out.print(f"{summary.loaded(intake)} Built {outcome.models} models, and ran {outcome.tests} tests.")
    return [f"Warning from the test {warning}" for warning in outcome.warnings]


def publish_step(
    workspace: Workspace, intake: loader.Intake | None = None, test_warnings: Sequence[str] = ()
) -> list[str]:
    """Gives the warnings that anyone who shares the results must see."""
    if not workspace.database.exists():
        raise InputError(f"Nothing is built in {workspace.out}. Run `housing-warehouse build` first.")
    staleness.require_current(workspace)
    with workspace.connect() as connection:
        if dropped := retired.drop_retired(connection):
            out.print(f"Dropped from the working database what only an earlier release built: {', '.join(dropped)}.")
    published = publish(workspace)
    summary.print_published(workspace, published, intake, test_warnings)
    return summary.before_sharing(published)
