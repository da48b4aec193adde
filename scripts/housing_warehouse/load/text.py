"""Decodes text files: UTF-8, UTF-16 and UTF-32, with Windows-1252 for any byte that is not UTF-8."""

import codecs
import io
from collections.abc import Iterator

from housing_warehouse.load import limits
from housing_warehouse.load.sources import Source

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    stray = error.object[error.start : error.end]
    return "".join(bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in stray), error.end


codecs.register_error("windows_1252", _as_windows_1252)


def encoding_of(start: bytes) -> str | None:
    """None for bytes that are not text."""
    for mark, encoding in _MARKS.items():
        if start.startswith(mark):
            return encoding
    if b"\0" not in start:
        return "utf-8-sig"
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if abs(even - odd) > 0.4 * len(start):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def lines(source: Source, encoding: str) -> Iterator[str]:
    """Each line with its own ending."""
    errors = "windows_1252" if encoding == "utf-8-sig" else "strict"
    with source.open() as stream:
        text = io.TextIOWrapper(stream, encoding, errors, newline="")
        number = 0
        try:
            while line := text.readline(limits.LINE_BYTES + 1):
                number += 1
                if len(line) > limits.LINE_BYTES:
                    raise source.error(f"line {number:,} is over the limit of {limits.LINE_BYTES:,} characters.")
                if "\0" in line:
                    raise source.error(f"line {number:,} holds NUL bytes, so the file is damaged.")
                if line != "\x1a":  # the end-of-file mark that DOS programs write
                    yield line
        except UnicodeError:
            raise source.error(f"is truncated or damaged: not valid {encoding} after line {number:,}.") from None
