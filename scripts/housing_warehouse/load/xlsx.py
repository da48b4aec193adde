"""What an .xlsx holds beside its values. Calamine reads the values, and tells none of this.

openpyxl tells it only after loading each cell as an object, which a million rows do not allow.
"""

import io
import re
import zipfile
from collections import defaultdict
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element, ParseError, fromstring, iterparse

from housing_warehouse.load.sources import Source
from housing_warehouse.load.xlsx_mending import column_of, strays

#: A sheet with none of these, and no odd style, is not parsed.
_MARKED = re.compile(
    rb"""hidden=["'](?:1|true)|(?:ht|width)=["']0?(?:\.\d*)?["']|[<:](?:f|mergeCell)[ >/]|t=["']e["']"""
)
_STYLE = re.compile(rb""" s=["'](\d+)""")
_TRUE = ("1", "true")
_PERCENT_FORMATS = {"9": "0%", "10": "0.00%"}


@dataclass
class Markup:
    """Rows and columns are counted from 0."""

    hidden_rows: list[int] = field(default_factory=list)
    hidden_columns: list[range] = field(default_factory=list)
    #: The rows and the columns of each merged range.
    merged: list[tuple[range, range]] = field(default_factory=list)
    #: For each of `no_value`, `stale`, `error`, `struck`, `disguised` and `stray`: each such cell's row and column.
    cells: dict[str, list[tuple[int, int]]] = field(default_factory=lambda: defaultdict(list))
    counts_from_1904: bool = False


def markup(source: Source, sheet_name: str) -> Markup | None:
    """None for a workbook of another format."""
    if source.peek(2) != b"PK":
        return None
    with source.open() as stream, zipfile.ZipFile(stream) as book:
        try:
            workbook = fromstring(book.read("xl/workbook.xml"))
            styles = _odd_styles(fromstring(book.read("xl/styles.xml"))) if "xl/styles.xml" in book.namelist() else {}
            part = book.read(_part_of(sheet_name, workbook, fromstring(book.read("xl/_rels/workbook.xml.rels"))))
            found = Markup(counts_from_1904=_is_1904(workbook))
            found.cells["stray"] = list(strays(part))
            if _MARKED.search(part) or (styles and any(match[1].decode() in styles for match in _STYLE.finditer(part))):
                _read_sheet(part, styles, workbook.find("{*}calcPr"), found)
        except (KeyError, ValueError, ParseError):
            return None
    return found


def counts_from_1904(source: Source) -> bool:
    if source.peek(2) != b"PK":
        return False
    with source.open() as stream, zipfile.ZipFile(stream) as book:
        return "xl/workbook.xml" in book.namelist() and _is_1904(fromstring(book.read("xl/workbook.xml")))


def _is_1904(workbook: Element) -> bool:
    return any(properties.get("date1904") in _TRUE for properties in workbook.findall("{*}workbookPr"))


def _part_of(sheet_name: str, workbook: Element, relations: Element) -> str:
    sheet = {each.get("name"): each for each in workbook.iterfind("{*}sheets/{*}sheet")}[sheet_name]
    targets = {each.get("Id"): each.attrib["Target"] for each in relations}
    (target,) = (targets[value] for name, value in sheet.attrib.items() if name.endswith("}id"))
    return target[1:] if target.startswith("/") else f"xl/{target}"


def _odd_styles(styles: Element) -> dict[str, list[str]]:
    """By a style's number: whether it strikes a cell through, or shows a number as another."""
    strikes = [font.find("{*}strike") for font in styles.iterfind("{*}fonts/{*}font")]
    struck = {str(n) for n, strike in enumerate(strikes) if strike is not None and strike.get("val", "1") in _TRUE}
    own = {each.get("numFmtId", ""): each.get("formatCode", "") for each in styles.iterfind("{*}numFmts/{*}numFmt")}
    odd = defaultdict(list)
    for number, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf")):
        if style.get("fontId") in struck:
            odd[str(number)].append("struck")
        if _disguises({**_PERCENT_FORMATS, **own}.get(style.get("numFmtId", ""), "0")):
            odd[str(number)].append("disguised")
    return dict(odd)


def _disguises(number_format: str) -> bool:
    """As a percent, in thousands, with a sign that it lacks, or not at all. The first part is for positive numbers."""
    shown = re.sub(r'\[[^\]]*\]|[_*].|["\\]', "", number_format.split(";")[0])
    return not shown.strip() or re.search(r"%|[0#],+(?![0#,])|^[^0#]*[-(][^0#]*[0#]", shown) is not None


def _read_sheet(part: bytes, styles: dict[str, list[str]], calculation: Element | None, found: Markup) -> None:
    settings = {} if calculation is None else calculation.attrib
    row_number = -1
    for _, element in iterparse(io.BytesIO(part)):
        tag = element.tag.rpartition("}")[2]
        if tag == "row":
            row_number = int(element.get("r", row_number + 2)) - 1
            if element.get("hidden") in _TRUE or float(element.get("ht") or 1) < 1:
                found.hidden_rows.append(row_number)
            column = -1
            for cell in element:
                column = column_of(cell.get("r", "").rstrip("0123456789")) if "r" in cell.attrib else column + 1
                for mark in _marks(cell, styles, settings):
                    found.cells[mark].append((row_number, column))
            element.clear()
        elif tag == "col" and (element.get("hidden") in _TRUE or float(element.get("width") or 1) < 1):
            found.hidden_columns.append(range(int(element.attrib["min"]) - 1, int(element.attrib["max"])))
        elif tag == "mergeCell" and (ends := re.fullmatch(r"([A-Z]+)(\d+):([A-Z]+)(\d+)", element.get("ref", ""))):
            rows, columns = range(int(ends[2]) - 1, int(ends[4])), range(column_of(ends[1]), column_of(ends[3]) + 1)
            found.merged.append((rows, columns))


def _marks(cell: Element, styles: dict[str, list[str]], calculation: dict[str, str]) -> list[str]:
    if not len(cell):
        return []
    marks = [*styles.get(cell.get("s", "0"), ()), *["error"] * (cell.get("t") == "e")]
    if cell[0].tag.rpartition("}")[2] == "f":
        value = cell.findtext("{*}v")
        if value is None or (not value and cell.get("t") != "str"):
            marks.append("no_value")
        # A program that cannot calculate stores 0, and asks the spreadsheet to calculate on opening.
        elif calculation.get("calcMode") == "manual" or (value == "0" and calculation.get("fullCalcOnLoad") in _TRUE):
            marks.append("stale")
    return marks
