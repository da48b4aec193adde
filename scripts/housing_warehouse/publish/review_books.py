"""Says whether net cash ties to the user's books. The terminal and the workbook both use these words."""

from housing_warehouse.common.sql import Connection

_NAMES_SHOWN = 3
_ADVICE = "give books_total a value in the mapping."


def compare_with_books(connection: Connection) -> list[str]:
    """The files that are off come first, with the largest difference first among them."""
    files = connection.execute(
        """select if(count(*) over (partition by file_name) > 1, export_name, file_name) as name,
            books_total, unexplained
        from aggregate.era_books_totals order by abs(unexplained) desc, name"""
    ).fetchall()
    said = [
        f"Net cash is off by ${abs(difference):,.2f} in {name}: it is {'less' if difference > 0 else 'more'} than "
        f"the books' total of {'-' * (total < 0)}${abs(total):,.2f}."
        for name, total, difference in files
        if difference
    ]
    tied = [name for name, _, difference in files if difference == 0]
    unchecked = [name for name, total, _ in files if total is None]
    if len(unchecked) == len(files):
        return [f"Net cash was not checked against your books. To check it, {_ADVICE}"]
    if len(tied) == len(files):
        return ["Net cash ties to your books."]
    if tied:
        said.append(f"Net cash ties to your books in {_listed(tied)}.")
    if unchecked:
        said.append(f"Net cash was not checked in {_listed(unchecked)}. To check it, {_ADVICE}")
    return said


def _listed(names: list[str]) -> str:
    more = len(names) - _NAMES_SHOWN
    return ", ".join(names[:_NAMES_SHOWN]) + f" and {more:,} more" * (more > 0)
