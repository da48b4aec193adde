"""Starts dbt while the input is still loading. Importing it and parsing the project need no database."""

from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from threading import Event
from typing import Any

from housing_warehouse.common.workspace import Workspace


@contextmanager
def dbt_started(workspace: Workspace, variables: Mapping[str, Any]) -> Iterator[None]:
    """Parses the project meanwhile, for the next `dbt_run.invoke` on this workspace."""
    abandoned = Event()

    def start() -> None:
        from housing_warehouse.build import dbt_run

        if not abandoned.is_set():
            dbt_run.parse_ahead(workspace, variables)

    with ThreadPoolExecutor(1) as thread:
        started = thread.submit(start)
        try:
            yield
        finally:
            abandoned.set()
        started.result()
