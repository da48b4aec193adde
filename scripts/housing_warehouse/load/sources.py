"""Finds the files in the data folders, and sees through gzip and zip."""

import hashlib
import os
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from dataclasses import dataclass, replace
from lzma import LZMAError
from pathlib import Path, PurePosixPath
from typing import IO, Any

from isal import igzip, isal_zlib

from housing_warehouse.common.errors import FileError, InputError
from housing_warehouse.common.workspace import is_workspace
from housing_warehouse.load import deflate64, limits

Opener = Callable[[], AbstractContextManager[IO[bytes]]]
_DAMAGE: tuple[Any, ...] = (EOFError, zipfile.BadZipFile, igzip.BadGzipFile, zlib.error, isal_zlib.error, LZMAError)
_DATA_SUFFIXES = {
    *(".csv", ".tsv", ".txt", ".dat", ".json", ".gz", ".zip", ".parquet"),
    *(".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".dbf"),
}


@dataclass(frozen=True)
class Source:
    """A file on disk, or a member of a zip. `name` is like `data.csv.gz` or `download.zip/data.csv`."""

    path: Path
    folder: str
    name: str
    opener: Opener
    depth: int = 0
    #: For a file that is no input: what it seems to be, and what to do.
    hint: str = ""
    is_own_export: bool = False
    #: Whether its content, or a note beside it, says that it is synthetic.
    says_synthetic: bool = False

    @property
    def label(self) -> str:
        return f"{self.folder}/{self.name}"

    @property
    def is_synthetic(self) -> bool:
        return self.says_synthetic or "synthetic" in self.label.lower()

    @property
    def is_named_as_data(self) -> bool:
        return PurePosixPath(self.name).suffix.lower() in _DATA_SUFFIXES

    def error(self, cause: str) -> FileError:
        return FileError(self.label, cause)

    @contextmanager
    def open(self) -> Iterator[IO[bytes]]:
        try:
            with self.opener() as stream:
                yield stream
        except _DAMAGE:
            raise self.error("the archive is truncated or damaged. Get the file again.") from None
        except NotImplementedError:
            raise self.error("the zip is packed by a method that is not read here. Unpack it first.") from None
        except (PermissionError, FileNotFoundError) as error:
            if error.filename != str(self.path):
                raise
            raise self.error(f"cannot be read ({error.strerror}).") from None

    def peek(self, size: int) -> bytes:
        with self.open() as stream:
            return stream.read(size)

    def check_size(self, unpacked_bytes: int, ceiling: int = limits.UNPACKED_BYTES) -> None:
        limit = min(ceiling, limits.unpacked_limit(self.path.stat().st_size))
        if unpacked_bytes > limit:
            raise self.error(f"unpacks to more than the limit of {limit // 2**20:,} MiB for this file.")

    def read_all(self) -> bytes:
        with self.open() as stream:
            data = stream.read(min(limits.IN_MEMORY_BYTES, limits.unpacked_limit(self.path.stat().st_size)) + 1)
        self.check_size(len(data), limits.IN_MEMORY_BYTES)
        return data

    def digest(self, copy_to: Path | None = None) -> str:
        """SHA-256 of the unpacked content. Reading to the end also checks an archive's own checksum."""
        content_hash, size = hashlib.sha256(), 0
        with self.open() as stream, copy_to.open("wb") if copy_to else nullcontext() as copy:
            while chunk := stream.read(2**22):
                size += len(chunk)
                self.check_size(size)
                content_hash.update(chunk)
                if copy:
                    copy.write(chunk)
        return content_hash.hexdigest()


def find_files(folders: Sequence[Path], skip: Path | None = None) -> list[Source]:
    """Every file below the folders, once. Hidden files, Excel's lock files and warehouses are passed over."""
    found: dict[Path, Source] = {}
    seen: set[Path] = set()
    for folder in folders:
        if not folder.is_dir():
            raise InputError(f"--data {folder}: no such folder.")
        root = folder.resolve()
        for directory, subfolders, names in os.walk(root, followlinks=True, onerror=_unreadable):
            here = Path(directory)
            is_output = here == skip or is_workspace(here)
            if (is_output and here != root) or here.resolve() in seen:
                subfolders.clear()
                continue
            seen.add(here.resolve())
            subfolders[:] = sorted(name for name in subfolders if not _is_litter(name))
            if is_workspace(here):
                subfolders[:] = [name for name in subfolders if name != "private"]
            for path in (here / name for name in names if not _is_litter(name)):
                if path.is_file() or path.is_symlink():
                    found[path] = _on_disk(path, here.relative_to(root.parent).as_posix())
    return sorted(found.values(), key=lambda source: source.label)


def unpack(source: Source) -> Iterator[Source]:
    """The source itself, or what it holds. A workbook or other office file is a zip too, and stays whole."""
    magic = source.peek(4)
    if not magic.startswith((b"\x1f\x8b", b"PK\x03\x04", b"PK\x05\x06")):
        yield source
        return
    if source.depth >= limits.ARCHIVE_DEPTH:
        raise source.error(f"archives are nested more than {limits.ARCHIVE_DEPTH} deep.")
    if magic.startswith(b"\x1f\x8b"):
        yield from unpack(replace(source, opener=lambda: _gunzip(source), depth=source.depth + 1))
        return
    with source.open() as stream, zipfile.ZipFile(stream) as archive:
        members = sorted(archive.infolist(), key=lambda member: member.filename)
    unpacked_bytes = sum(member.file_size for member in members)
    if not members:
        raise source.error("the archive is empty.")
    if any(member.flag_bits & 1 for member in members):
        raise source.error("the archive has a password. Unpack it first.")
    if any(member.filename in ("[Content_Types].xml", "content.xml") for member in members):
        source.check_size(unpacked_bytes, limits.IN_MEMORY_BYTES)
        yield source
        return
    source.check_size(unpacked_bytes)
    for member in members:
        if not member.is_dir() and not any(map(_is_litter, PurePosixPath(member.filename).parts)):
            yield from unpack(_member(source, member.filename))


def _on_disk(path: Path, folder: str) -> Source:
    def text(name: str) -> str:
        return os.fsencode(name).decode("utf-8", "replace")

    return Source(path, text(folder), text(path.name), lambda: path.open("rb"))


def _member(archive: Source, name: str) -> Source:
    @contextmanager
    def opener() -> Iterator[IO[bytes]]:
        with (
            archive.opener() as stream,
            zipfile.ZipFile(stream) as opened,
            deflate64.open_member(opened, name) as member,
        ):
            yield member

    return replace(archive, name=f"{archive.name}/{name}", opener=opener, depth=archive.depth + 1)


@contextmanager
def _gunzip(source: Source) -> Iterator[IO[bytes]]:
    with source.opener() as stream, igzip.open(stream, "rb") as unpacked:  # type: ignore[no-untyped-call]
        yield unpacked


def _is_litter(name: str) -> bool:
    return name.startswith((".", "~$")) or name == "__MACOSX"


def _unreadable(error: OSError) -> None:
    raise FileError(str(error.filename), f"cannot be read ({error.strerror}).")
