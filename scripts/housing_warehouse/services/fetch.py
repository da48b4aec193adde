"""Downloads public files into a data folder. A file is replaced only by a body that loads as the right kind."""

import hashlib
import re
import shutil
import tempfile
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import partial
from pathlib import Path

from housing_warehouse.common import engine
from housing_warehouse.common.errors import FileError, InputError, WarehouseError
from housing_warehouse.load.loader import take_in
from housing_warehouse.load.sources import find_files
from housing_warehouse.load.store import Store
from housing_warehouse.services import transfer
from housing_warehouse.services.catalog import BY_HAND, Download
from housing_warehouse.services.retry import PassingError, Patience, ServiceError
from housing_warehouse.terminal import console

#: It is hidden, so a build passes over whatever a killed fetch leaves.
_UNFINISHED = ".unfinished"
_SIZE_SECONDS = 10


def fetch(downloads: Sequence[Download], folder: Path, patience: Patience, refresh: bool) -> None:
    lacking = [each for each in downloads if refresh or not any((folder / one.path).exists() for one in each.choices)]
    skipped = [download for download in lacking if download.needs_key and not download.parameters]
    wanted = [download for download in lacking if download not in skipped]
    if skipped and len(skipped) == len(downloads):
        raise InputError(f"Nothing was fetched. {_skipped_line(skipped)}")
    folder.mkdir(parents=True, exist_ok=True)
    failures = _fetch_each(wanted, folder, patience) if wanted else []
    kept = len(downloads) - len(lacking)
    console.out.print(f"Fetched {len(wanted) - len(failures)} files into {folder}. {kept} were there already.")
    if skipped:
        console.out.print(_skipped_line(skipped))
    names = " ".join(path.name for path in folder.glob("acs/*"))
    if len(years := sorted(set(re.findall(r"acs..5y(\d{4})", names, re.I)))) > 1:
        console.out.print(f"{folder / 'acs'} now has ACS tables of {' and '.join(years)}. A build takes one year's.")
    console.out.print("\n  ".join(["Optional, and to get by hand (docs/inputs.md):", *BY_HAND]))
    if failures:
        heading = "These were not fetched, and any earlier copy is kept. A build works without them."
        raise WarehouseError("\n".join([heading, *failures, "Run the command again to go on."]))


def _fetch_each(wanted: Sequence[Download], folder: Path, patience: Patience) -> list[str]:
    """Gives a line for each failure."""
    with ThreadPoolExecutor(8) as threads:
        seconds = min(patience.timeout_seconds, _SIZE_SECONDS)
        sizes = list(threads.map(partial(transfer.size_of, timeout_seconds=seconds), wanted))
    console.out.print(_size_line(sizes))
    failures = []
    with console.progress("Fetching") as report:
        for done, (download, size) in enumerate(zip(wanted, sizes, strict=True)):
            whole = f" of {_megabytes(size)}" if size else ""

            def show(received: int, done: int = done, path: str = download.path, whole: str = whole) -> None:
                report(done, len(wanted), f"{path} {_megabytes(received)}{whole}")

            show(0)
            if failure := _fetch_first(download, folder, patience, show):
                failures.append(failure)
    with suppress(OSError):
        (folder / _UNFINISHED).rmdir()
    return failures


def _size_line(sizes: Sequence[int | None]) -> str:
    total, untold = sum(filter(None, sizes)), sizes.count(None)
    if untold == len(sizes):
        return f"Downloading {len(sizes)} files. Their servers do not say how large they are."
    rest = f", and {untold} whose servers give no size" * bool(untold)
    return f"Downloading {len(sizes)} files: {_megabytes(total)}{rest}."


def _megabytes(size: int) -> str:
    return f"{size / 1e6:,.{int(size < 1e7)}f} MB"


def _fetch_first(download: Download, folder: Path, patience: Patience, show: Callable[[int], None]) -> str | None:
    """Tries each choice in turn, and says which was used if it is not the agency's own."""
    causes = []
    for place, choice in enumerate(download.choices):
        try:
            patience.call(partial(_fetch_one, choice, folder, patience.timeout_seconds, show))
        except ServiceError as error:
            causes.append(f"{choice.path}: {str(error).rstrip('.')}.")
            if (folder / choice.path).exists():
                break  # a worse choice never takes the place of a better one
        except OSError as error:
            return f"{choice.path}: cannot be written ({error.strerror})."
        else:
            for worse in download.choices[place + 1 :]:
                (folder / worse.path).unlink(missing_ok=True)
            if causes or choice.sha256:
                used = "a public copy, whose checksum matches," if choice.sha256 else "the older file"
                console.out.print(" ".join([*causes, f"Took {used} for {choice.path}: {choice.url}"]))
            return None
    line = " ".join(causes)
    if download.needs_key:
        return line + " Set CENSUS_API_KEY to a valid key." * ("HTML" in line)
    return line if download.sha256 else f"{line} Try {download.url} in a browser, and save it in the data folder."


def _skipped_line(skipped: Sequence[Download]) -> str:
    paths = ", ".join(download.path for download in skipped)
    return (
        f"Skipped, for want of a Census key: {paths}. Set CENSUS_API_KEY, or take a year from 2018, which needs none."
    )


def _fetch_one(download: Download, folder: Path, timeout_seconds: float, show: Callable[[int], None]) -> None:
    target = folder / download.path
    body = folder / _UNFINISHED / download.path.replace("/", "-") / target.name
    body.parent.mkdir(parents=True, exist_ok=True)
    is_whole = False
    try:
        transfer.receive(download, body, timeout_seconds, show)
        is_whole = True
        if download.sha256 and hashlib.sha256(body.read_bytes()).hexdigest() != download.sha256:
            raise ServiceError("the copy was refused, because its SHA-256 checksum is not the pinned one.")
        with tempfile.TemporaryDirectory(prefix=".check-", dir=body.parent) as scratch:
            _check(body, download.kind, Path(scratch))
        target.parent.mkdir(parents=True, exist_ok=True)
        body.replace(target)
    finally:
        if is_whole or not transfer.can_go_on(body):
            shutil.rmtree(body.parent)


def _check(body: Path, kind: str, scratch: Path) -> None:
    with engine.connect(scratch) as connection:
        intake = take_in(find_files([body.parent]), Store(scratch / "landed", scratch, connection))
    error: FileError | None = next(iter(intake.errors), None)
    if error:
        raise PassingError(f"the body was refused: {error.cause}")
    if kind not in {landed.kind for landed in intake.landed}:
        raise ServiceError("the body is not the file that was asked for.")
