"""Accounts for the payments at the end of a build. One's own dollars are said here, and in nothing published."""

import re
from decimal import Decimal

from housing_warehouse.publish.review import OwnReview, Review

_LOSSES_SHOWN = 3
_STATUSES_SHOWN = 5


def account(review: Review) -> list[str]:
    unsaved = [
        f"{path} is left as it is, because its decisions are saved nowhere else. Save a copy in your data folder."
        for path in review.unsaved
    ]
    if not review.payment_rows:
        return unsaved
    counted = f"Counted {review.counted_rows:,} of {review.payment_rows:,} payment rows."
    if review.own:
        return [f"{counted} These dollars are private:", *_own_lines(review.own), *unsaved]
    if review.losses is None:
        return [f"{counted} The mart era_row_ledger says what became of each."]
    main = "; ".join(
        f"{loss.row_count:,} because {loss.problem[0].lower()}{loss.problem[1:].rstrip('.')}"
        for loss in review.losses[:_LOSSES_SHOWN]
    )
    return [
        counted + f" Left out: {main}. The private analysis.dollars_by_fate has each reason." * bool(main),
        *unsaved,
    ]


def _own_lines(own: OwnReview) -> list[str]:
    lines = [
        f"  {'=' if line['is_sum'] else ' '} {_dollars(line['amount']):>16}  {line['description']} "
        f"({_some(line['row_count'], 'row')})"
        for above, line in zip([{}, *own.lines], own.lines, strict=False)
        if line["line"] != "file_sum" or above["line"] != "all_rows"
    ]
    lines += own.books
    for status in own.unknown_statuses[:_STATUSES_SHOWN]:
        # A column of addresses may have been mapped as the status.
        name = (
            f'"{status.problem}"' if re.fullmatch(r"[^\W\d][\w /-]{0,29}", status.problem) else "that the review names"
        )
        lines.append(
            f"The unknown status {name} counts as paid: {_some(status.row_count, 'row')}, {_dollars(status.amount)}."
        )
    new = f", {own.new_findings:,} of them new," if own.new_findings < own.findings else ""
    return [
        *lines,
        f"{own.workbook.name} lists {_some(own.findings, 'finding')}{new} and {_some(own.to_fix, 'thing')} to fix."
        + f" It also lists the {_some(own.set_aside, 'row')} that we set aside, with the reasons."
        * bool(own.set_aside),
    ]


def _some(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def _dollars(amount: Decimal) -> str:
    return f"{'-' * (amount < 0)}${abs(amount):,.2f}"
