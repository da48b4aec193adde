"""Gets one body over HTTP, under this program's own name. A broken transfer goes on where it stopped."""

from collections.abc import Callable
from pathlib import Path

import requests

from housing_warehouse.common.project_files import version
from housing_warehouse.load import limits
from housing_warehouse.services.catalog import Download
from housing_warehouse.services.retry import PassingError, ServiceError, require_body

_HEADERS = {"User-Agent": f"housing-warehouse/{version()}"}
#: A packed reply's length and ranges are not the file's.
_AS_STORED = {"Accept-Encoding": "identity"}
_CHUNK_BYTES = 2**16
#: Beside an unfinished body: the tag or the date by which its server knows that version of the file.
_VALIDATOR = ".validator"


def size_of(download: Download, timeout_seconds: float) -> int | None:
    """The bytes of the first choice whose server tells."""
    for choice in (each for each in download.choices if not each.needs_key):
        try:
            reply = requests.head(
                choice.url, headers=_HEADERS | _AS_STORED, timeout=timeout_seconds, allow_redirects=True
            )
        except requests.RequestException:
            continue
        if reply.status_code == requests.codes.ok:
            length = reply.headers.get("Content-Length", "")
            return int(length) if length.isdecimal() else None
    return None


def can_go_on(body: Path) -> bool:
    return body.exists() and body.with_name(_VALIDATOR).exists()


def receive(download: Download, body: Path, timeout_seconds: float, show: Callable[[int], None]) -> None:
    """What `body` already holds is kept only if the server says that its file is still the same."""
    mark = body.with_name(_VALIDATOR)
    held = body.stat().st_size if can_go_on(body) else 0
    resuming = {**_AS_STORED, "Range": f"bytes={held}-", "If-Range": mark.read_text("latin-1")} if held else {}
    with requests.get(
        download.url, download.parameters, headers=_HEADERS | resuming, stream=True, timeout=timeout_seconds
    ) as response:
        is_part = response.status_code == requests.codes.partial_content
        goes_on = is_part and response.headers.get("Content-Range", "").startswith(f"bytes {held}-")
        if not goes_on:
            if is_part or response.status_code == requests.codes.range_not_satisfiable:
                mark.unlink(missing_ok=True)
                raise PassingError("the service could not go on where the last try stopped")
            require_body(response)
            body.unlink(missing_ok=True)
            _remember_validator(response, mark)
        with body.open("ab") as file:
            for chunk in response.iter_content(_CHUNK_BYTES):
                file.write(chunk)
                show(file.tell())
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
