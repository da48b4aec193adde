"""Opens members of a zip, including those in Deflate64, which Windows uses above 2 GB and `zipfile` lacks."""

import copy
import io
import zipfile
import zlib
from collections.abc import Generator
from typing import IO, TYPE_CHECKING

import inflate64

if TYPE_CHECKING:
    from _typeshed import WriteableBuffer

_DEFLATE64 = 9
#: Small, because a few bytes can unpack to 64 KiB.
_CHUNK_BYTES = 2**12


def open_member(archive: zipfile.ZipFile, name: str) -> IO[bytes]:
    member = archive.getinfo(name)
    if member.compress_type != _DEFLATE64:
        return archive.open(member)
    return io.BufferedReader(_Inflated(archive, member))


def _chunks(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> Generator[bytes, None, None]:
    # Described as stored, and with no checksum, the member gives its packed bytes.
    as_stored = copy.copy(member)
    as_stored.compress_type, as_stored.file_size = zipfile.ZIP_STORED, member.compress_size
    del as_stored.CRC
    inflater, checksum, size = inflate64.Inflater(), 0, 0
    with archive.open(as_stored) as packed:
        while size <= member.file_size and (data := packed.read(_CHUNK_BYTES)):
            try:
                chunk = inflater.inflate(data)
            except ValueError as error:
                raise zipfile.BadZipFile from error
            checksum, size = zlib.crc32(chunk, checksum), size + len(chunk)
            if chunk:
                yield chunk
    if (checksum, size) != (member.CRC, member.file_size):
        raise zipfile.BadZipFile


class _Inflated(io.RawIOBase):
    """A workbook or zip inside must be able to seek. Going back starts again."""

    def __init__(self, archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> None:
        self._archive, self._member = archive, member
        self._chunks = _chunks(archive, member)
        self._chunk, self._chunk_start, self._position = b"", 0, 0

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        self._position = max(0, offset + (0, self._position, self._member.file_size)[whence])
        if self._position < self._chunk_start:
            self._chunks.close()
            self._chunks, self._chunk, self._chunk_start = _chunks(self._archive, self._member), b"", 0
        return self._position

    def readinto(self, buffer: "WriteableBuffer") -> int:
        while self._position >= self._chunk_start + len(self._chunk):
            self._chunk_start += len(self._chunk)
            self._chunk = next(self._chunks, b"")
            if not self._chunk:
                return 0
        first, target = self._position - self._chunk_start, memoryview(buffer)
        data = self._chunk[first : first + len(target)]
        target[: len(data)] = data
        self._position += len(data)
        return len(data)

    def close(self) -> None:
        self._chunks.close()
        super().close()
