"""Keeps dbt's options in the environment from changing what a command builds, tests, logs or drops."""

import os

from housing_warehouse.terminal.console import err


def ignore_dbt_options() -> None:
    """A variable that is no option of dbt's stays, because a project may read it with `env_var`."""
    # Importing dbt takes a second or two. Its modules import each other in a circle, which must be entered at its CLI.
    import dbt.cli.main  # noqa: F401
    from dbt.env_vars import KNOWN_ENGINE_ENV_VARS

    options = {name for known in KNOWN_ENGINE_ENV_VARS for name in (known.name, known.old_name)}
    recorder = ("DBT_RECORDER_", "DBT_ENGINE_RECORDER_")
    if found := sorted(name for name in os.environ if name in options or name.startswith(recorder)):
        err.print(f"Ignored, because dbt's own settings apply only when you run dbt yourself: {', '.join(found)}.")
    for name in found:
        del os.environ[name]
