"""Downloads public files into a data folder. A file is replaced only by a body that loads as the right kind."""

import hashlib
import re
import shutil
import tempfile
from collections.abc import Sequence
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
from housing_warehouse.services.hosts import Hosts
from housing_warehouse.services.retry import PassingError, Patience, ServiceError
from housing_warehouse.terminal import console

#: It is hidden, so a build passes over whatever a killed fetch leaves.
_UNFINISHED = ".unfinished"


class _ChecksumError(ServiceError):
    """A third party's copy has changed, so nobody should be sent to it."""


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
    """Gives what to say of each failure."""
    console.out.print(f"Downloading {len(wanted)} files, one at a time.")
    hosts, failures = Hosts(patience), []
    with console.progress("Fetching") as report:
        for done, download in enumerate(wanted):

            def show(received: int, size: int | None, done: int = done, path: str = download.path) -> None:
                whole = f" of {_megabytes(size)}" if size else ""
                report(done, len(wanted), f"{path} {_megabytes(received)}{whole}")

            show(0, None)
            if failure := _fetch_first(download, folder, hosts, show):
                failures.append(failure)
    with suppress(OSError):
        (folder / _UNFINISHED).rmdir()
    return failures


def _megabytes(size: int) -> str:
    return f"{size / 1e6:,.{int(size < 1e7)}f} MB"


def _fetch_first(download: Download, folder: Path, hosts: Hosts, show: transfer.Show) -> str | None:
    """Tries each choice in turn, keeps one alone, and says which was used if it is not the agency's first."""
    causes, by_hand = [], []
    for choice in download.choices:
        if choice.sha256 and choice is not download and (folder / download.path).exists():
            break  # a third party's copy never takes the place of the agency's file
        try:
            attempt = partial(_fetch_one, choice, folder, hosts.patience.timeout_seconds, show)
            hosts.call(choice.url, attempt, choice.path)
        except ServiceError as error:
            causes.append(f"{choice.path}: {str(error).rstrip('.')}.")
            by_hand += [choice] * (not isinstance(error, _ChecksumError))
        except OSError as error:
            return f"{choice.path}: cannot be written ({error.strerror})."
        else:
            for other in _others_held(download, choice, folder):
                other.unlink()
            if causes or choice.sha256:
                used = "a public copy, whose checksum matches," if choice.sha256 else "the older address"
                console.out.print(" ".join([*causes, f"Took {used} for {choice.path}: {choice.url}"]))
            return None
    line = " ".join(causes)
    line += " Set CENSUS_API_KEY to a valid key." * (download.needs_key and "HTML" in line)
    return "\n  ".join([line, *_advice(download, by_hand, folder.absolute())])


def _others_held(download: Download, choice: Download, folder: Path) -> list[Path]:
    """The files that have the same figures as this choice, which a build would read as well."""
    return [folder / other.path for other in download.choices if other is not choice and (folder / other.path).exists()]


def _advice(download: Download, by_hand: Sequence[Download], folder: Path) -> list[str]:
    """Each line ends with the path at which the next run looks for the file."""
    lines: list[str] = []
    for choice in by_hand:
        address = choice.url + "&key=YOUR_KEY" * choice.needs_key
        removal = "".join(f" delete {path}," for path in _others_held(download, choice, folder))
        opening = "Or open" if lines else "Open"
        lines.append(f"{opening} {address} in a browser,{removal} and save it as {folder / choice.path}")
    return lines or [f"If you get the file from its agency, save it as {folder / download.path}"]


def _skipped_line(skipped: Sequence[Download]) -> str:
    paths = ", ".join(download.path for download in skipped)
    return (
        f"Skipped, for want of a Census key: {paths}. Set CENSUS_API_KEY, or take a year from 2018, which needs none."
    )


def _fetch_one(download: Download, folder: Path, timeout_seconds: float, show: transfer.Show) -> None:
    target = folder / download.path
    body = folder / _UNFINISHED / download.path.replace("/", "-") / target.name
    body.parent.mkdir(parents=True, exist_ok=True)
    is_whole = False
    try:
        transfer.receive(download, body, timeout_seconds, show)
        is_whole = True
        if download.sha256 and hashlib.sha256(body.read_bytes()).hexdigest() != download.sha256:
            raise _ChecksumError("the copy was refused, because its SHA-256 checksum is not the pinned one.")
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
