"""Replaces published files by renaming, so that a reader sees the old ones or the new ones, whole."""

import ctypes
import os
import sys
from collections.abc import Sequence
from pathlib import Path

_AT_FDCWD, _RENAME_EXCHANGE = -100, 2


def move_into_place(moves: Sequence[tuple[Path, Path]]) -> None:
    """Each move is a staged file or folder, and its published path. They take the permissions of their parent."""
    for staged, published in moves:
        shared = published.parent.stat().st_mode
        for path in (staged, *(staged.iterdir() if staged.is_dir() else ())):
            if path.is_file():
                with path.open("r+b") as file:
                    os.fsync(file.fileno())
            path.chmod(shared & (0o755 if path.is_dir() else 0o644))
    for staged, published in moves:
        if not published.is_dir():
            # A log left by a writer of the old file would be replayed into the new one.
            published.with_name(published.name + ".wal").unlink(missing_ok=True)
            staged.replace(published)
        elif not _exchange(staged, published):
            _replace_each(staged, published)


def _exchange(first: Path, second: Path) -> bool:
    """Swap two folders in one step. Only Linux can."""
    rename = getattr(ctypes.CDLL(None), "renameat2", None) if sys.platform == "linux" else None
    arguments = (_AT_FDCWD, os.fsencode(first), _AT_FDCWD, os.fsencode(second), _RENAME_EXCHANGE)
    return rename is not None and rename(*arguments) == 0


def _replace_each(staged: Path, published: Path) -> None:
    names = {path.name for path in staged.iterdir()}
    for name in names:
        (staged / name).replace(published / name)
    for path in published.iterdir():
        if path.name not in names and path.is_file():
            path.unlink()
