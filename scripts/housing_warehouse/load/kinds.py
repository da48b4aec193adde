"""How a kind of input is declared. The declarations are in `inputs/`, one module for each method."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property


def header_key(name: str) -> str:
    """Headers are compared without case, spaces or punctuation."""
    return name and re.sub(r"[^a-z0-9]", "", name.lower())


@dataclass(frozen=True)
class Header:
    """A table with a header row.

    Each entry is a canonical name, then any other headers that mean the same: `"county_geoid | county"`.
    """

    required: tuple[str, ...]
    optional: tuple[str, ...] = ()
    #: Optional as a group: a file that has half of these must have them all.
    together: tuple[str, ...] = ()
    #: Canonical names that no other file has. A file with one is this kind, even if it lacks the rest.
    telltale: tuple[str, ...] = ()
    #: A pattern for header keys. A file must have several that match. They land as one row per cell,
    #: with `column_name`, `column_label` (from a second header row) and `value`.
    melt: str | None = None
    #: Headers that rule this layout out, because only a look-alike has them.
    without: tuple[str, ...] = ()
    #: Rows straight below the header with a cell that starts with one of these are notes, not data.
    notes: tuple[str, ...] = ()
    #: A canonical name and a pattern. Only rows whose value matches, in any case, are this kind. The rest of the
    #: file may be other kinds.
    only_rows: tuple[str, str] | None = None
    #: For a list that users type. It has no second row of labels, and a row may leave off an empty last field.
    is_typed: bool = False

    @cached_property
    def spellings(self) -> dict[str, list[str]]:
        entries = (entry.split("|") for entry in (*self.required, *self.optional, *self.together))
        return {names[0].strip(): [header_key(name) for name in names] for names in entries}

    @property
    def columns(self) -> tuple[str, ...]:
        return (*self.spellings, *(("column_name", "column_label", "value") if self.melt else ()))


@dataclass(frozen=True)
class Positional:
    """A table with no usable header. It starts at the first row whose cells, joined by `|`, match."""

    first_row: str
    positions: Mapping[str, int]  #: counted from 1
    #: A pattern for the header key above the last position, if there is one. Other tables have rows of this shape too.
    last_header: str = ""

    @property
    def columns(self) -> tuple[str, ...]:
        return tuple(self.positions)


@dataclass(frozen=True)
class FixedWidth:
    """Fixed-width text. It starts at the first line that matches."""

    first_line: str
    spans: Mapping[str, tuple[int, int]]  #: first and last position, counted from 1
    #: A shorter line means that the file was cut or damaged.
    min_length: int = 0

    @property
    def columns(self) -> tuple[str, ...]:
        return tuple(self.spans)


@dataclass(frozen=True)
class Outline:
    """A sheet laid out for reading. Each marker must match a cell near the top. It lands one row per cell."""

    markers: tuple[str, ...]
    columns: tuple[str, ...] = field(default=("column_number", "value"), init=False)


@dataclass(frozen=True)
class Mapped:
    """A table under headers of its own. It is never recognised: the user's mapping says where each field is."""

    columns: tuple[str, ...]
    #: Of one file's mapping: each field with its header, and each field with its one value.
    headers: tuple[tuple[str, str], ...] = ()
    values: tuple[tuple[str, str], ...] = ()


Layout = Header | Positional | FixedWidth | Outline | Mapped


@dataclass(frozen=True)
class Kind:
    #: The relation in schema `raw`. It has the layout's columns, after `file_id`, `file_name`, `source_row`.
    name: str
    title: str
    #: Several layouts may feed one relation. A column that a layout lacks is NULL.
    layouts: tuple[Layout, ...]
    #: Whether the summary reports the kind as lacking, the kinds that make it unnecessary,
    #: and those that overrule them.
    needed: bool = True
    unless: tuple[str, ...] = ()
    needed_with: tuple[str, ...] = ()
    #: For one of several forms of an input: it is asked for only from someone who has one of these kinds.
    only_with: tuple[str, ...] = ()
    #: Set for a file that people mistake for an input: it is refused with this message.
    refusal: str | None = None
    #: Set for a relative of an input that does no harm in the folder: it is left unused, with this message.
    hint: str | None = None
    #: Kinds of one family may share a sheet, as ACS tables do, and Pulse's answers joined to their weights.
    family: str | None = None

    @property
    def columns(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(column for layout in self.layouts for column in layout.columns))

    def is_lacking(self, present: set[str]) -> bool:
        is_spared = not present.isdisjoint(self.unless) and present.isdisjoint(self.needed_with)
        is_wanted = self.needed and not (self.only_with and present.isdisjoint(self.only_with))
        return is_wanted and not (self.refusal or self.hint) and self.name not in present and not is_spared
