"""Downloads public files into a data folder. A file is replaced only by a body that loads as the right kind."""

import tempfile
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

import requests

from housing_warehouse.common import engine
from housing_warehouse.common.errors import FileError, InputError, WarehouseError
from housing_warehouse.load import limits
from housing_warehouse.load.loader import take_in
from housing_warehouse.load.sources import find_files
from housing_warehouse.load.store import Store
from housing_warehouse.services.catalog import BY_HAND, Download
from housing_warehouse.services.retry import PassingError, Patience, ServiceError, require_body
from housing_warehouse.terminal import console


def fetch(downloads: Sequence[Download], folder: Path, patience: Patience, refresh: bool) -> None:
    lacking = [download for download in downloads if refresh or not (folder / download.path).exists()]
    skipped = [download for download in lacking if download.needs_key and not download.parameters]
    wanted = [download for download in lacking if download not in skipped]
    if skipped and len(skipped) == len(downloads):
        raise InputError(f"Nothing was fetched. {_skipped_line(skipped)}")
    failures = []
    folder.mkdir(parents=True, exist_ok=True)
    with console.progress("Fetching") as report:
        for done, download in enumerate(wanted):
            show = partial(report, done, len(wanted))
            show(download.path)
            try:
                patience.call(partial(_fetch_one, download, folder, patience.timeout_seconds, show))
            except ServiceError as error:
                failures.append(_failure_line(download, str(error)))
            except OSError as error:
                failures.append(f"{download.path}: cannot be written ({error.strerror}).")
    kept = len(downloads) - len(lacking)
    console.out.print(f"Fetched {len(wanted) - len(failures)} files into {folder}. {kept} were there already.")
    if skipped:
        console.out.print(_skipped_line(skipped))
    if len(years := sorted({path.name[7:11] for path in folder.glob("acs/ACS??5Y????.*.json")})) > 1:
        console.out.print(f"{folder / 'acs'} now has ACS tables of {' and '.join(years)}. A build takes one year's.")
    console.out.print("\n  ".join(["To get by hand (docs/inputs.md):", *BY_HAND]))
    if failures:
        heading = "These were not fetched, and any earlier copy is kept. A build works without them."
        raise WarehouseError("\n".join([heading, *failures]))


def _skipped_line(skipped: Sequence[Download]) -> str:
    paths = ", ".join(download.path for download in skipped)
    return f"Skipped, for want of a Census key: {paths}. The stability index needs them: set CENSUS_API_KEY."


def _failure_line(download: Download, cause: str) -> str:
    line = f"{download.path}: {cause.rstrip('.')}."
    if download.needs_key:
        return line + " Set CENSUS_API_KEY to a valid key." * ("HTML" in cause)
    # Some sites, HUD's among them, serve browsers only.
    return f"{line} Try {download.url} in a browser, and save it in the data folder."


def _fetch_one(download: Download, folder: Path, timeout_seconds: float, show: Callable[[str], None]) -> None:
    target = folder / download.path
    # The folder is hidden, so a build passes over whatever a killed fetch leaves.
    with tempfile.TemporaryDirectory(prefix=".fetch-", dir=folder) as name:
        body = Path(name) / "body" / target.name
        body.parent.mkdir()
        with (
            requests.get(download.url, download.parameters, stream=True, timeout=timeout_seconds) as response,
            body.open("wb") as file,
        ):
            require_body(response)
            for chunk in response.iter_content(2**20):
                file.write(chunk)
                show(f"{download.path} {file.tell() / 2**20:.0f} MiB")
                if file.tell() > limits.IN_MEMORY_BYTES:
                    raise ServiceError("the body is far larger than this file can be.")
        _check(body, download.kind, Path(name))
        target.parent.mkdir(exist_ok=True)
        body.replace(target)


def _check(body: Path, kind: str, scratch: Path) -> None:
    with engine.connect(scratch) as connection:
        intake = take_in(find_files([body.parent]), Store(scratch / "landed", scratch, connection))
    error: FileError | None = next(iter(intake.errors), None)
    if error:
        raise PassingError(f"the body was refused: {error.cause}")
    if kind not in {landed.kind for landed in intake.landed}:
        raise ServiceError("the body is not the file that was asked for.")
