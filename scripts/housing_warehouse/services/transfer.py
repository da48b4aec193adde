"""Gets one body over HTTP, under this program's own name. A broken transfer goes on where it stopped."""

from collections.abc import Callable
from itertools import chain
from pathlib import Path

import requests

from housing_warehouse.common.project_files import version
from housing_warehouse.load import limits
from housing_warehouse.services.catalog import Download
from housing_warehouse.services.retry import PassingError, ServiceError, is_page, require_body

_HEADERS = {"User-Agent": f"housing-warehouse/{version()}"}
#: A packed reply's length and ranges are not the file's.
_AS_STORED = {"Accept-Encoding": "identity"}
_CHUNK_BYTES = 2**16
#: Beside an unfinished body: the tag or the date by which its server knows that version of the file.
_VALIDATOR = ".validator"

#: Takes the bytes received, and the size of the file if its server gives that.
Show = Callable[[int, int | None], None]


def can_go_on(body: Path) -> bool:
    return body.exists() and body.with_name(_VALIDATOR).exists()


def receive(download: Download, body: Path, timeout_seconds: float, show: Show) -> None:
    """What `body` already holds is kept only if the server says that its file is still the same."""
    mark = body.with_name(_VALIDATOR)
    held = body.stat().st_size if can_go_on(body) else 0
    resuming = {**_AS_STORED, "Range": f"bytes={held}-", "If-Range": mark.read_text("latin-1")} if held else {}
    with requests.get(
        download.url, download.parameters, headers=_HEADERS | resuming, stream=True, timeout=timeout_seconds
    ) as response:
        is_part = response.status_code == requests.codes.partial_content
        goes_on = is_part and response.headers.get("Content-Range", "").startswith(f"bytes {held}-")
        chunks = response.iter_content(_CHUNK_BYTES)
        start = next(chunks, b"")
        if not goes_on:
            if is_part or response.status_code == requests.codes.range_not_satisfiable:
                mark.unlink(missing_ok=True)
                raise PassingError("the service could not go on where the last try stopped")
            if download.needs_key and response.history and response.ok and is_page(start):
                raise ServiceError("the service redirected to a page of HTML, as it does for a key that is not valid")
            require_body(response, start)
            body.unlink(missing_ok=True)
            _remember_validator(response, mark)
        # The length of a packed reply is not the file's.
        length = "" if "Content-Encoding" in response.headers else response.headers.get("Content-Length", "")
        with body.open("ab") as file:
            size = file.tell() + int(length) if length.isdecimal() else None
            for chunk in chain([start], chunks):
                file.write(chunk)
                show(file.tell(), size)
                if file.tell() > limits.IN_MEMORY_BYTES:
                    mark.unlink(missing_ok=True)
                    raise ServiceError("the body is far larger than this file can be.")


def _remember_validator(response: requests.Response, mark: Path) -> None:
    tag = response.headers.get("ETag", "")
    is_strong = tag.startswith('"') and "Content-Encoding" not in response.headers
    if validator := tag if is_strong else response.headers.get("Last-Modified"):
        mark.write_text(validator, "latin-1")
    else:
        mark.unlink(missing_ok=True)
