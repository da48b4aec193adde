"""Failures that the command reports in a line, with no traceback."""

import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager

import duckdb

_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


class WarehouseError(Exception):
    """A build or a publish failed."""

    exit_status = 1


class InputError(WarehouseError):
    """The input or the usage is wrong. The message never quotes a payment or an address."""

    exit_status = 2


class FileError(InputError):
    """One named file cannot be used."""

    def __init__(self, file_name: str, cause: str) -> None:
        super().__init__(f"{file_name}: {cause}")
        self.file_name = file_name
        self.cause = cause


def raise_if_disk_is_full(problem: object) -> None:
    """DuckDB, dbt and XlsxWriter each wrap the system's error in their own, and keep only its words."""
    for words in map(os.strerror, _NO_ROOM):
        if words in str(problem):
            raise WarehouseError(
                f"A file could not be written: {words}. Free some space, and run the command again. "
                "What was last published is unchanged."
            ) from None


@contextmanager
def plain_errors() -> Iterator[None]:
    """Turns a failure of the disk or of the database into a WarehouseError."""
    try:
        yield
    except Exception as error:
        raise_if_disk_is_full(error)
        if isinstance(error, OSError | duckdb.OperationalError | duckdb.FatalException):
            raise WarehouseError(f"{str(error).splitlines()[0]}. What was last published is unchanged.") from None
        raise
