"""Keeps landed files by content, so that an unchanged or repeated file is read once."""

import hashlib
import json
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from housing_warehouse.common.sql import Connection, identifier, parquet_scan, scalar
from housing_warehouse.load import limits
from housing_warehouse.load.inputs.payments import DECISIONS
from housing_warehouse.load.land import land, landed_columns
from housing_warehouse.load.recognise import Match
from housing_warehouse.load.sources import Source

#: A change to the loader's own code lands every file again.
_LOADER = hashlib.sha256(b"".join(path.read_bytes() for path in sorted(Path(__file__).parent.glob("*.py"))))
#: A file that is only sampled is known by its start.
_SAMPLE_BYTES = 2**24


@dataclass(frozen=True)
class Landed:
    source: Source
    kind: str
    sheet: str
    content_hash: str
    path: Path
    columns: dict[str, str]
    row_count: int
    was_read: bool
    is_sample: bool
    is_at_row_limit: bool


class Store:
    def __init__(self, folder: Path, scratch: Path, connection: Connection) -> None:
        self.folder, self.scratch, self.connection = folder, scratch, connection
        folder.mkdir(exist_ok=True)
        self._index = folder / "hashes.json"
        self._hashes: dict[str, str] = {}
        try:
            self._known = json.loads(self._index.read_text(encoding="utf-8"))
        except (OSError, ValueError):
            self._known = {}

    def add(self, match: Match, max_rows: int | None = None) -> Landed:
        source = match.sheet.source
        status = source.path.stat()
        stamp = repr((str(source.path), source.name, status.st_size, status.st_mtime_ns, status.st_ctime_ns))
        unpacked = self.scratch / "unpacked" if source.depth else None
        content_hash = self._known.get(stamp)
        if max_rows and not (unpacked and match.sheet.form == "parquet"):
            content_hash = hashlib.sha256(source.peek(_SAMPLE_BYTES)).hexdigest()
        elif not content_hash or not self._path(match, content_hash).exists():
            content_hash = source.digest(copy_to=unpacked)
        self._hashes[stamp] = content_hash
        path = self._path(match, content_hash)
        was_read = not path.exists()
        if was_read:
            partial = self.scratch / "landing.parquet"
            land(match, unpacked or source.path, partial, self.connection, max_rows)
            partial.replace(path)
        if unpacked:
            unpacked.unlink(missing_ok=True)
        columns = landed_columns(match, path, self.connection)
        rows = "count(distinct source_row)" if columns["source_row"] == identifier("source_row") else "count(*)"
        row_count = scalar(self.connection, f"select {rows} from {parquet_scan(path)}")
        has_other_rows = match.picks_rows and any(map(any, match.sheet.head[match.skip :]))
        if not row_count and not has_other_rows and match.kind is not DECISIONS:
            raise source.error("has a header and no rows. The file may be empty or truncated.")
        lengths = {_line_count(match)} if max_rows else {row_count, row_count + 1, row_count + match.skip}
        return Landed(
            source,
            match.kind.name,
            match.sheet.name,
            content_hash,
            path,
            columns,
            row_count,
            was_read,
            bool(max_rows),
            not match.picks_rows and not lengths.isdisjoint(limits.SPREADSHEET_ROWS),
        )

    def keep_only(self, landed: Iterable[Landed]) -> None:
        kept = {each.path for each in landed}
        for path in self.folder.glob("*.parquet"):
            if path not in kept:
                path.unlink()
        self._index.write_text(json.dumps(self._hashes), encoding="utf-8")

    def _path(self, match: Match, content_hash: str) -> Path:
        key = _LOADER.copy()
        key.update(repr((content_hash, match.sheet.name, match.layout, match.positions)).encode())
        return self.folder / f"{match.kind.name}-{key.hexdigest()[:32]}.parquet"


def _line_count(match: Match) -> int:
    """Of a sampled text file, counted only as far as a spreadsheet could go."""
    if match.sheet.form != "delimited":
        return 0
    count, chunk_end = 0, b""
    with match.sheet.source.open() as stream:
        while count <= max(limits.SPREADSHEET_ROWS) and (chunk := stream.read(2**22)):
            count, chunk_end = count + chunk.count(b"\n"), chunk[-2:]
    return count + (b"\n" not in chunk_end)
