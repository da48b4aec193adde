"""Terminal output. Text from files is printed as it is, never read as markup."""

import io
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from rich.console import Console
from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn, TimeElapsedColumn

out = Console(markup=False, highlight=False, emoji=False, soft_wrap=True)
err = Console(markup=False, highlight=False, emoji=False, soft_wrap=True, stderr=True)

Report = Callable[[int, int, str], None]


def escape_unprintable() -> None:
    """A character that the terminal's encoding lacks is shown as an escape, not raised."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")


@contextmanager
def progress(title: str) -> Iterator[Report]:
    """Yields `report(done, total, current item)`: a bar on a terminal, a line each quarter in a log."""
    if not err.is_terminal:
        quarters: set[int] = set()

        def log(done: int, total: int, _item: str) -> None:
            quarter = 4 * done // max(total, 1)
            if quarter not in quarters:
                quarters.add(quarter)
                err.print(f"{title}: {done} of {total}")

        yield log
        return
    item_column = TextColumn("{task.description}", markup=False)
    columns = (TextColumn(title), BarColumn(), MofNCompleteColumn(), TimeElapsedColumn(), item_column)
    with Progress(*columns, console=err, transient=True) as bar:
        task = bar.add_task("", total=None)
        yield lambda done, total, item: bar.update(task, completed=done, total=total, description=item)
