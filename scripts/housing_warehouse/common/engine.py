"""DuckDB as the loader, dbt and the publisher all use it."""

import functools
import os
from pathlib import Path
from typing import Any

import duckdb
import ftfy
import psutil

from housing_warehouse.common.errors import InputError
from housing_warehouse.common.sql import Connection

DEFAULT_MEMORY_BYTES = 5 * 2**30


def settings(private: Path) -> dict[str, Any]:
    """Connection settings, from the environment. Spill files hold payments, so they go under `private`."""
    default_memory = min(DEFAULT_MEMORY_BYTES, int(psutil.virtual_memory().total * 0.6))
    spill = (private / os.environ.get("HOUSING_SPILL_DIR", "spill")).resolve()
    if private.resolve() not in spill.parents:
        raise InputError(f"The spill folder must lie inside {private}, because it holds payment rows.")
    chosen: dict[str, Any] = {
        "memory_limit": os.environ.get("HOUSING_MEMORY_LIMIT", f"{default_memory}B"),
        "temp_directory": str(spill),
        "autoinstall_known_extensions": False,
        "autoload_known_extensions": False,
    }
    if threads := os.environ.get("HOUSING_THREADS"):
        chosen["threads"] = threads
    return chosen


def connect(private: Path, database: Path | str = ":memory:") -> Connection:
    chosen = settings(private)
    Path(chosen["temp_directory"]).parent.mkdir(parents=True, exist_ok=True)
    try:
        connection = duckdb.connect(database, config=chosen)
    except duckdb.Error:
        _require_valid(chosen)
        raise
    connection.execute("set enable_progress_bar = false")
    use_utc(connection)
    return connection


def _require_valid(chosen: dict[str, Any]) -> None:
    try:
        duckdb.connect(config=chosen).close()
    except duckdb.Error as error:
        raise InputError(f"Bad memory limit or thread count: {error}") from None


def use_utc(connection: Connection) -> None:
    """Otherwise a Parquet timestamp of midnight UTC, as R writes a date, is the day before on an American machine."""
    connection.execute("set global timezone = 'UTC'")


@functools.lru_cache(maxsize=2**16)
def _fix_word(word: str) -> str:
    return ftfy.fix_encoding(word)


def _fix_encoding(text: str) -> str:
    """Word by word, because garbled words recur far more often than whole addresses do."""
    return " ".join(word if word.isascii() else _fix_word(word) for word in text.split(" "))


def add_functions(connection: Connection) -> None:
    """`fix_encoding(text)` undoes UTF-8 that was read as a legacy code page, once or more."""
    text = duckdb.sqltype("varchar")
    connection.create_function("fix_encoding", _fix_encoding, [text], text)
