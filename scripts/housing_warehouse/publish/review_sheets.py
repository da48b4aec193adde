"""The sheets of review.xlsx: the relation that each shows, and its columns."""

from collections.abc import Sequence
from dataclasses import dataclass

ORDER_TO_FIX = "found_in, source_row nulls first, field, problem_id, written_value"
#: Rows that are only read in another way may be the whole file, so they go last.
ORDER_SET_ASIDE = "reason_id = 'rewritten', reason_id = 'repeated', abs(amount) desc, found_in, source_row"
TEST_IN_WORDS = "upper(test[1]) || replace(test[2:], '_', ' ')"
_HAS_ENTRY = "coalesce(decision, note) is not null"
#: A header, its SQL, its width and its format.
_Column = tuple[str, str, int, str]


@dataclass(frozen=True)
class Sheet:
    name: str
    relation: str
    order: str
    columns: Sequence[_Column]
    #: SQL for the rows that are written however long the sheet is.
    always: str = "1 = 0"


_PAYMENT: list[_Column] = [
    ("Row", "sheet_row", 9, "row"),
    ("Check", "check_number", 12, "text"),
    ("Case", "case_id", 13, "text"),
    ("Payee", "payee_name", 27, "prose"),
    ("Paid on", "payment_date", 12, "date"),
    ("Amount", "amount", 13, "money"),
    ("Home", "address", 28, "prose"),
    ("From", "start_date", 12, "date"),
    ("To", "end_date", 12, "date"),
    ("File", "found_in", 42, "prose"),
]
_OTHER = [(f"Other {name.lower()}", f"other_{value}", width + 4, style) for name, value, width, style in _PAYMENT]
_TEST: _Column = ("Test", TEST_IN_WORDS, 22, "text")
_ENTRIES: list[_Column] = [("Decision", "decision", 18, "entry"), ("Note", "note", 28, "entry")]
#: The loader reads these headers from a saved copy, with those of the test, the entries and the two payments.
_KEYS: list[_Column] = [("Finding ID", "finding_id", 17, "text"), ("Listed on", "listed_on", 19, "time")]
SHEETS = (
    Sheet(
        "Findings",
        "analysis.findings",
        "is_new desc, decision is not null, amount_at_stake desc nulls last, finding_id",
        [
            *(_TEST, ("At stake", "amount_at_stake", 12, "money"), ("New", "if(is_new, 'New', null)", 8, "text")),
            *(*_PAYMENT[:4], ("Why it is listed", "reason", 38, "prose")),
            *(*_ENTRIES, *_PAYMENT[4:], *_OTHER, *_KEYS),
        ],
        always=_HAS_ENTRY,
    ),
    Sheet(
        "Reconciliation",
        "analysis.reconciliation",
        "file_name, place, abs(amount) desc, line",
        [
            *(("File", "file_name", 36, "prose"), ("Line", "if(is_sum, upper(description), description)", 62, "prose")),
            *(("Rows", "row_count", 10, "count"), ("Dollars", "amount", 18, "money")),
        ],
    ),
    Sheet(
        "Set aside",
        "analysis.set_aside",
        ORDER_SET_ASIDE,
        [
            *(_PAYMENT[0], ("Why it is set aside", "reason", 46, "prose"), ("Set aside", "amount", 16, "money")),
            *(*_PAYMENT[1:5], _PAYMENT[6], _PAYMENT[-1], _OTHER[0], _OTHER[-1]),
        ],
    ),
    Sheet(
        "Rows to fix",
        "rows_to_fix",
        ORDER_TO_FIX,
        [
            *(("Row", "sheet_row", 8, "row"), ("Check", "check_number", 11, "text"), ("Case", "case_id", 12, "text")),
            *(("Problem", "problem", 46, "prose"), ("Advice", "advice", 40, "prose")),
            *(("As written", "written_value", 18, "prose"), ("Counted", "if(is_counted, 'Yes', 'No')", 11, "text")),
            *(("Amount", "amount", 13, "money"), ("Paid on", "payment_date", 12, "date")),
            *(("Home", "address", 26, "prose"), ("Mapped as", "field", 18, "text"), ("File", "found_in", 42, "prose")),
        ],
    ),
    Sheet(
        "By ZIP code",
        "analysis.dollars_by_zip",
        "zip5",
        [
            *(("ZIP code", "zip5", 12, "text"), ("Rows", "row_count", 10, "count")),
            *(("Net cash", "amount", 16, "money"), ("Homes", "all_homes", 10, "count")),
            ("Counted", "counted_amount", 16, "money"),
        ],
    ),
    Sheet(
        "Earlier decisions",
        f"(from analysis.era_decisions where own_id is null and {_HAS_ENTRY})",
        "finding_id",
        [_KEYS[0], *_ENTRIES, _KEYS[1], _TEST, *_PAYMENT[1:7], *_OTHER[1:7]],
        always=_HAS_ENTRY,
    ),
)
