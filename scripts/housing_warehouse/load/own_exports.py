"""Knows this project's own exports, which are never input: several have the columns of the authors' or HUD's files."""

import functools
import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import islice
from pathlib import PurePosixPath

import yaml

from housing_warehouse.common.project_files import PROJECT_DIR
from housing_warehouse.load.kinds import header_key
from housing_warehouse.load.sheets import Row, Sheet
from housing_warehouse.load.sources import Source

#: The key, in a Parquet export's metadata, of its mart's description.
PARQUET_KEY = "housing_warehouse"
SYNTHETIC_NOTE = "SYNTHETIC.txt"
_SYNTHETIC_START = "SYNTHETIC: this warehouse"
#: With fewer columns, somebody's own table could have the same header by chance.
_MIN_COLUMNS = 4
#: A file of the released layout that does not have our name needs this many amounts to be told by their style.
_MIN_AMOUNTS = 10


def identify(source: Source, sheets: Sequence[Sheet]) -> Source | None:
    """The source, marked as an export, if it is one."""
    description = next((sheet.metadata[PARQUET_KEY] for sheet in sheets if PARQUET_KEY in sheet.metadata), None)
    has_our_words = _is_note(source) or _is_data_package(source)
    if description is None and not has_our_words and not any(map(_has_our_content, sheets)):
        return None
    # A Parquet export speaks for itself, whatever folder it was copied into.
    is_synthetic = _SYNTHETIC_START in description if description else source.path.with_name(SYNTHETIC_NOTE).exists()
    return replace(source, is_own_export=True, says_synthetic=is_synthetic)


def _is_note(source: Source) -> bool:
    """A note among the exports starts with its own name: OWN_PAYMENTS_ONLY.txt with "OWN PAYMENTS ONLY: "."""
    named = re.fullmatch(r"([A-Z_]+)\.txt", PurePosixPath(source.name).name)
    return named is not None and source.peek(100).startswith(f"{named[1].replace('_', ' ')}: ".encode())


def _is_data_package(source: Source) -> bool:
    return re.match(rb'\s*\{\s*"name":\s*"housing-warehouse"', source.peek(100)) is not None


def _has_our_content(sheet: Sheet) -> bool:
    if not sheet.head or len(sheet.head[0]) < 2:
        return False
    keys = list(filter(None, map(header_key, sheet.head[0])))
    if "countygeoidcoalesced" in keys:
        return _has_our_amounts(sheet)
    stem = PurePosixPath(sheet.source.name).name.split(".")[0]
    return any(_is_header_of(keys, columns, stem == name) for name, columns in _mart_columns().items())


def _is_header_of(keys: Row, columns: Row, has_its_name: bool) -> bool:
    """New columns go last, so an earlier release's header is the start of today's."""
    if keys == columns[: len(keys)]:
        return len(keys) >= _MIN_COLUMNS or (has_its_name and keys == columns)
    # Columns may have been moved or added since. No agency's file has a column named reason.
    return "reason" in columns[_MIN_COLUMNS:] and set(keys) >= set(columns[: columns.index("reason") + 1])


def _has_our_amounts(sheet: Sheet) -> bool:
    """The released layout leaves no room for a mark. But we write 1200.50 and -99999, where R writes 1200.5."""
    keys = list(map(header_key, sheet.head[0]))
    if "sumassistanceamount" not in keys or sheet.form == "parquet":
        return False
    position = keys.index("sumassistanceamount")
    cells = (cell.strip() for row in islice(sheet.rows(), 1, None) for cell in row[position : position + 1])
    amounts = [cell for cell in cells if cell != "-99999"]
    if not all(re.fullmatch(r"(?!-99999\.)-?\d+\.\d\d", amount) for amount in amounts):
        return False
    name = PurePosixPath(sheet.source.name).name
    has_our_name = re.fullmatch(r"county_(month|total)_aggregated\.csv(\.gz)?", name) is not None
    return has_our_name or (len(amounts) >= _MIN_AMOUNTS and any(amount.endswith("0") for amount in amounts))


@functools.cache
def _mart_columns() -> dict[str, Row]:
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    marts = {}
    for path in (PROJECT_DIR / "models").glob("**/marts/**/*.yml"):
        try:
            described = yaml.load(path.read_text(encoding="utf-8"), loader) or {}
        except yaml.YAMLError:
            continue  # dbt says what is wrong with it
        for model in described.get("models") or ():
            marts[model["name"]] = [header_key(str(column["name"])) for column in model.get("columns") or ()]
    return marts
