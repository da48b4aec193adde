"""Tells whether a workbook of the review may be replaced, or holds decisions that are saved nowhere else."""

import hashlib
from pathlib import Path

from python_calamine import CalamineError, CalamineWorkbook

from housing_warehouse.common.sql import Connection
from housing_warehouse.load.kinds import header_key
from housing_warehouse.load.sheets import cells_as_text

_Decision = tuple[str, ...]
_KEYS = ("findingid", "decision", "note")


def remember_written(workbook: Path) -> None:
    _digest_file(workbook).write_text(_digest(workbook), encoding="utf-8")


def may_replace(workbook: Path, connection: Connection) -> bool:
    """One that is as we wrote it may also hold a decision that its saved copy has changed since."""
    held = _decisions(workbook)
    if held is None:
        return False
    rows = connection.execute("select finding_id, decision, note from raw.review_decisions").fetchall()
    saved = {decision for row in rows if (decision := _decision([cell or "" for cell in row]))}
    if _digest_file(workbook).exists() and _digest_file(workbook).read_text(encoding="utf-8") == _digest(workbook):
        return {decision[0] for decision in held} <= {decision[0] for decision in saved}
    return held <= saved


def _decisions(workbook: Path) -> set[_Decision] | None:
    """None if it cannot be read, or its headers are gone."""
    found: list[set[_Decision]] = []
    try:
        with CalamineWorkbook.from_path(workbook) as book:
            for name in book.sheet_names:
                rows = map(cells_as_text, book.get_sheet_by_name(name).to_python())
                headers = (list(map(header_key, row)) for row in rows)
                if header := next((keys for keys in headers if set(_KEYS) <= set(keys)), None):
                    places = [header.index(key) for key in _KEYS]
                    found.append({each for row in rows if (each := _decision([row[place] for place in places]))})
    except (CalamineError, OSError):
        return None
    return set().union(*found) if found else None


def _decision(cells: list[str]) -> _Decision | None:
    finding, *said = (" ".join(cell.split()) for cell in cells)
    return (finding.upper(), *said) if any(said) else None


def _digest(workbook: Path) -> str:
    return hashlib.sha256(workbook.read_bytes()).hexdigest()


def _digest_file(workbook: Path) -> Path:
    return workbook.parent.with_name(f"{workbook.name}.sha256")
