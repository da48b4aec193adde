"""The `housing-warehouse` command."""

import gc
import logging
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from housing_warehouse.build import pipeline
from housing_warehouse.build.check import check as check_folders
from housing_warehouse.build.dbt_options import ignore_dbt_options
from housing_warehouse.build.other_checkout import notice_other_checkout
from housing_warehouse.common.errors import WarehouseError, plain_errors
from housing_warehouse.common.project_files import version
from housing_warehouse.common.var_ranges import parse_vars
from housing_warehouse.common.workspace import open_workspace
from housing_warehouse.diff.commits import demos
from housing_warehouse.diff.comparison import comparing
from housing_warehouse.diff.printing import print_comparison
from housing_warehouse.services import commands as service_commands
from housing_warehouse.terminal import console, summary
from housing_warehouse.terminal.console import err
from housing_warehouse.terminal.options import (
    DEFAULT_OUT,
    Data,
    Demo,
    Memory,
    Out,
    Spill,
    Threads,
    Vars,
    data_folders,
    set_engine,
)

# Typer's own tracebacks can print local variables, which may hold payment rows.
app = typer.Typer(
    help="Build county tables of US housing stability from the agencies' own files.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)


def _print_version(wanted: bool) -> None:
    if wanted:
        console.out.print(f"housing-warehouse {version()}")
        raise typer.Exit


@app.callback()
def _options(
    _version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version and exit.")
    ] = False,
) -> None:
    pass


@app.command()
def build(
    data: Data = None,
    demo: Demo = False,
    out: Out = DEFAULT_OUT,
    variables: Vars = None,
    select: Annotated[list[str] | None, typer.Option(help="Rebuild only this dbt selection. Repeatable.")] = None,
    unit_tests: Annotated[bool, typer.Option("--unit-tests", help="Also run dbt's unit tests.")] = False,
    force: Annotated[bool, typer.Option("--force", help="Build even if nothing has changed.")] = False,
    full_refresh: Annotated[
        bool, typer.Option("--full-refresh", help="Build your incremental models anew, without their history.")
    ] = False,
    memory_limit: Memory = None,
    threads: Threads = None,
    spill_dir: Spill = None,
) -> None:
    """Load the input, run dbt build, and publish the marts."""
    notice_other_checkout()
    folders, parsed = data_folders(data, demo, out), parse_vars(variables)
    set_engine(memory_limit, threads, spill_dir)
    with open_workspace(out) as workspace:
        pipeline.build(workspace, pipeline.Request(folders, parsed, select or (), unit_tests, force, full_refresh))


@app.command()
def load(
    data: Data = None,
    demo: Demo = False,
    out: Out = DEFAULT_OUT,
    variables: Vars = None,
    memory_limit: Memory = None,
    threads: Threads = None,
    spill_dir: Spill = None,
) -> None:
    """Load the input alone, for running dbt yourself."""
    folders = data_folders(data, demo, out)
    if parse_vars(variables):
        err.print("The load uses no var. Pass --vars to dbt as well.")
    set_engine(memory_limit, threads, spill_dir)
    with open_workspace(out) as workspace:
        summary.print_intake(pipeline.load_step(workspace, folders, demo))
    where = "" if workspace.out == DEFAULT_OUT.resolve() else f", with HOUSING_OUT set to {workspace.out}"
    err.print(f"Next: `dbt build` in the checkout{where}, then `housing-warehouse publish`.")


@app.command()
def publish(
    out: Out = DEFAULT_OUT,
    postgres: Annotated[
        str | None,
        typer.Option(envvar="HOUSING_POSTGRES_URL", metavar="URL", help="Also copy the marts to PostgreSQL."),
    ] = None,
    postgres_schema: Annotated[str, typer.Option(help="The schema to copy them into.")] = "marts",
) -> None:
    """Publish the marts of the last dbt build."""
    with open_workspace(out) as workspace:
        if workspace.database.exists() or not (postgres and workspace.warehouse.exists()):
            pipeline.publish_alone(workspace)
        if postgres:
            from housing_warehouse.publish.postgres import publish_to_postgres  # slow to import

            console.out.print(f"Copied {publish_to_postgres(workspace.warehouse, postgres, postgres_schema)}.")


@app.command()
def check(
    data: Annotated[list[Path], typer.Option(help="A folder of input. Repeatable.")], variables: Vars = None
) -> None:
    """Say what each file is, what is wrong with it, and what each method lacks. Builds nothing."""
    notice_other_checkout()
    check_folders(data, parse_vars(variables))


@app.command()
def diff(
    out_a: Annotated[Path, typer.Argument(help="An --out folder, or its housing.duckdb.")],
    out_b: Annotated[Path, typer.Argument(help="Another, to compare with the first.")],
    csv: Annotated[Path | None, typer.Option(dir_okay=False, help="Also write every difference to this file.")] = None,
    top: Annotated[int, typer.Option(min=0, help="How many of each mart's largest moves to show.")] = 3,
) -> None:
    """Say which settings, inputs and figures differ between two published warehouses."""
    with comparing(out_a, out_b) as comparison:
        print_comparison(comparison, top)
        if csv:
            console.out.print(f"Wrote {comparison.write_csv(csv):,} differences to {csv}.")


@app.command()
def compare(base: Annotated[str, typer.Argument(help="A commit or branch of this checkout.")] = "HEAD") -> None:
    """Build the synthetic demo at a commit and in the working tree, and print their diff."""
    ignore_dbt_options()  # the commit may be older than this rule
    with demos(base) as (earlier, now):
        console.out.print(f"SYNTHETIC: the demo's figures. A is {base}, and B the working tree.")
        diff(earlier, now)


app.command()(service_commands.geocode)
app.command()(service_commands.fetch)


def run(arguments: Sequence[str]) -> None:
    """Always ends in SystemExit."""
    try:
        with plain_errors():
            app(arguments)
    except WarehouseError as error:
        err.print(f"Error: {error}")
        sys.exit(error.exit_status)


def main() -> None:
    console.escape_unprintable()
    # On a full disk, each line that dbt fails to log would print a traceback.
    logging.raiseExceptions = False
    # dbt keeps most of what it makes, and the collector would search it all again and again.
    gc.set_threshold(200_000, 20, 100)
    # A thread that comes back from DuckDB would wait 5 ms for one that runs Jinja, thousands of times.
    sys.setswitchinterval(0.0005)
    try:
        run(sys.argv[1:])
    finally:
        gc.freeze()  # and once more at exit
