"""Reads the tables that accounting systems write as HTML or as Excel's XML of 2003, and name .xls."""

from html.parser import HTMLParser

from housing_warehouse.load import limits

_ROWS, _CELLS = ("tr", "row"), ("td", "th", "cell")


class _Table(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.rows: list[list[str]] = []
        self._cell: int | None = None

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        numbers = {name: min(int(value), limits.COLUMNS) for name, value in attrs if value and value.isdecimal()}
        if tag in _ROWS:
            self.rows.append([])
            self._cell = None
        elif tag in _CELLS and self.rows:
            row = self.rows[-1]
            row += [""] * (numbers.get("ss:index", 0) - 1 - len(row))
            self._cell = len(row)
            row += [""] * max(1, numbers.get("colspan", 1) + numbers.get("ss:mergeacross", 0))
        elif tag == "br":
            self._add("\n")

    def handle_endtag(self, tag: str) -> None:
        if tag in (*_ROWS, *_CELLS):
            self._cell = None

    def handle_data(self, data: str) -> None:
        self._add(data.replace("\r", "").replace("\n", " ").replace("\xa0", " "))

    def _add(self, text: str) -> None:
        if self._cell is not None:
            self.rows[-1][self._cell] += text


def rows_of(page: str) -> list[list[str]]:
    """The rows of each table in turn. A page that is cut off, or that has no table of data, gives none."""
    table = _Table()
    table.feed(page)
    rows = [[cell.strip() for cell in row] for row in table.rows]
    is_whole = page.lower().count("</table>") >= page.lower().count("<table")
    return rows if is_whole and sum(len(row) > 2 for row in rows) > 1 else []
