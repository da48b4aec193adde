"""The geocoder's replies, kept as CSV under `private/geocodes`. Every later load reads that folder."""

import csv
import os
import uuid
from collections.abc import Mapping
from pathlib import Path

from housing_warehouse.common.errors import FileError
from housing_warehouse.services.geocoder import Address, Reply

HEADER = [
    *("sent_street", "sent_city", "sent_state", "sent_zip5"),
    *("match_status", "match_type", "matched_address", "state_fips", "county_fips", "tract"),
]
#: Replies were first stored without the tract.
_HEADERS = (HEADER, HEADER[:-1])
_MERGED = "census_geocodes.csv"


def read_replies(folder: Path) -> dict[Address, Reply]:
    replies: dict[Address, Reply] = {}
    for path in _stored(folder):
        with path.open(encoding="utf-8-sig", errors="replace", newline="") as file:
            rows = list(csv.reader(file))
        if not rows or rows[0] not in _HEADERS or any(len(row) != len(rows[0]) for row in rows if row):
            raise FileError(str(path), "is no longer as `geocode` wrote it. Move it into a data folder.")
        for row in filter(None, rows[1:]):
            address, reply = tuple(row[:4]), (*row[4:], *[""] * (len(HEADER) - len(row)))
            replies[address] = max(replies.get(address, reply), reply, key=_worth)
    return replies


def lacks_tract(reply: Reply) -> bool:
    return _worth(reply) == (True, False)


def _worth(reply: Reply) -> tuple[bool, bool]:
    """Answers vary between runs, so asking again must not lose a match, or its tract."""
    return reply[0] == "Match", bool(reply[-1])


def save_batch(folder: Path, replies: Mapping[Address, Reply]) -> None:
    _write(folder / f"batch-{uuid.uuid4().hex}.csv", replies)


def merge_batches(folder: Path) -> None:
    """Stopping between the two steps leaves some replies twice, which does no harm."""
    if batches := [path for path in _stored(folder) if path.name != _MERGED]:
        _write(folder / _MERGED, read_replies(folder))
        for path in batches:
            path.unlink()


def _stored(folder: Path) -> list[Path]:
    return [*sorted(folder.glob("batch-*.csv")), *folder.glob(_MERGED)]


def _write(path: Path, replies: Mapping[Address, Reply]) -> None:
    path.parent.mkdir(exist_ok=True)
    partial = path.with_name(".partial")
    with partial.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([HEADER, *sorted((*address, *reply) for address, reply in replies.items())])
        file.flush()
        os.fsync(file.fileno())
    partial.replace(path)
