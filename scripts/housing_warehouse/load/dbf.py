"""Reads a dBASE table as text.

Libraries for DBF convert each number, and give None for one that they cannot read, such as the `****` of a value that
overflowed. As text it reaches the staging models, which report it.
"""

import struct
from collections.abc import Iterator

from housing_warehouse.load.sources import Source

#: Version, date, count of records, bytes of the header and of a record.
_HEADER = struct.Struct("<B3xIHH20x")
#: Name, type and width.
_FIELD = struct.Struct("<11sc4xB15x")
_VERSIONS = b"\x03\x04\x05\x30\x31\x32\x43\x63\x83\x8b\xcb\xf5"
#: FoxPro's binary numbers, by type and width.
_BINARY = {(b"I", 4): "<i", (b"B", 8): "<d"}
_TEXT_TYPES = b"CNFDL"
_END_OF_FIELDS, _DELETED = 0x0D, ord("*")


def is_dbf(start: bytes) -> bool:
    if len(start) < _HEADER.size + _FIELD.size:
        return False
    name, field_type, _ = _FIELD.unpack_from(start, _HEADER.size)
    return start[0] in _VERSIONS and start[2] <= 12 and start[3] <= 31 and field_type.isupper() and name[0] > 32


def rows(source: Source) -> Iterator[list[str]]:
    """The names, then each record that is not marked as deleted."""
    with source.open() as stream:
        _, count, header_bytes, record_bytes = _HEADER.unpack(stream.read(_HEADER.size))
        described = stream.read(max(header_bytes - _HEADER.size, 0))
        names, spans, end = [], [], 1
        for offset in range(0, len(described) - _FIELD.size + 1, _FIELD.size):
            if described[offset] == _END_OF_FIELDS:
                break
            name, field_type, width = _FIELD.unpack_from(described, offset)
            names.append(_text(name.split(b"\0")[0]))
            spans.append((field_type, end, end := end + width))
        if end != record_bytes:
            raise source.error("the DBF's header is truncated or damaged. Get the file again.")
        yield names
        for number in range(count):
            record = stream.read(record_bytes)
            if len(record) < record_bytes:
                raise source.error(f"the DBF is truncated: it has {number:,} of its {count:,} records.")
            if record[0] != _DELETED:
                yield [_value(field_type, record[first:last]) for field_type, first, last in spans]


def _value(field_type: bytes, data: bytes) -> str:
    if field_type in _TEXT_TYPES:
        return _text(data)
    layout = _BINARY.get((field_type, len(data)))
    return str(struct.unpack(layout, data)[0]) if layout else "(binary)"


def _text(data: bytes) -> str:
    return data.replace(b"\0", b"").strip().decode("utf-8", "windows_1252")
