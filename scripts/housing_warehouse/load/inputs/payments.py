"""ERA's confidential inputs, and the corrections that a user makes to them."""

from housing_warehouse.load.kinds import Header, Kind, Mapped

AMOUNT = "amount_of_payment"
_FIRST_TEN = (
    *("address_line_1", "address_line_2", "address_line_3", "city_name", "state_code", "zip5", "zip4"),
    *("payee_type", "amount_of_payment", "date_of_payment"),
)
_TEMPLATE = (
    *_FIRST_TEN,
    "type_of_assistance | type_of_assistance_covered_by_the_payment",
    "start_date | start_date_covered_by_the_payment",
    "end_date | end_date_covered_by_the_payment",
)
_PRIVATE = ("case_id", "payee_name", "status", "debit_credit", "check_number", "payee_address")
_PAYMENT = (
    *(*_FIRST_TEN, "type_of_assistance", "start_date", "end_date"),
    *("submission_file | file", "program", "recipient_name", "recipient_state"),
)
_GEOCODE = (
    *("std_addr", "apt_no", "std_st", "std_zip5", "state_fips | state2ky | state", "curcnty", "curcosub"),
    *("place | place2ky", "msg | msg2ky", "msgusps"),
)
_TRACT = "tract | tract2ky"
_IDS = ("era_application_number | era1_application_number", "slt_application_number")


def _correction(name: str, required: tuple[str, ...], optional: tuple[str, ...] = ("reason",)) -> Kind:
    """A user's own rows. Where there is a seed `era_<name>`, they have its columns."""
    title = f"your own {name.replace('_', ' ')}"
    layout = Header(required, optional, telltale=required[-1:], is_typed=True)
    return Kind(f"user_{name}", title, (layout,), needed=False)


PHPDF = Kind(
    "phpdf_payments",
    "ERA payments (PHPDF)",
    (Header(_PAYMENT, (*_IDS, "development_code", _TRACT), _GEOCODE, telltale=("amount_of_payment",)),),
    unless=("template_payments",),
)
_UPLOAD = Header(
    _TEMPLATE, _PRIVATE, notes=("Required or Optional", "Help Text"), without=("recipient_name", "recipient_state")
)
#: How a whole file is read. A mapping gives each of these a value, and no column.
OPTIONS = ("amount_unit", "amount_sign", "date_order", "time_zone", "books_total")
#: What a mapping may name.
FIELDS = (*_UPLOAD.columns, "full_address", *OPTIONS)
#: Each payment has its own, so none of these can be given one value. Either address will do.
NEEDED = (("full_address", "address_line_1"), ("amount_of_payment",), ("date_of_payment",))
OWN_PAYMENTS = Kind(
    "template_payments",
    "your own payments, in Treasury's template or by a mapping",
    (_UPLOAD, Mapped((*FIELDS, "sheet_row", "other_cells", "headers", "day_zero"))),
    needed=False,
)
#: What a saved review says of each payment of a finding. It finds the finding again if its id has changed.
_DESCRIBED = ("check_number | check", "case_id | case", "payee_name | payee", "payment_date | paid_on", "amount")
_DESCRIBED_TWICE = tuple(
    prefix + names.replace("| ", f"| {prefix}")
    for prefix in ("", "other_")
    for names in (*_DESCRIBED, "address | home")
)
_DECIDED = ("finding_id", "decision", "note")
DECISIONS = Kind(
    "review_decisions",
    "your decisions on the review's findings",
    (Header(_DECIDED, ("listed_on", "test", *_DESCRIBED_TWICE), telltale=("finding_id",), is_typed=True),),
    needed=False,
)
MAPPING = _correction("payment_columns", ("field", "column", "payment_file"), ("value",))
OWNERS = _correction("payment_files", ("grantee_id", "vintage", "payment_file"))

KINDS = (
    PHPDF,
    OWN_PAYMENTS,
    Kind(
        "phpdf_geocodes",
        "HUD's geocodes of a PHPDF",
        (Header(("geocode_key | userkeys | development_code", *_GEOCODE), (_TRACT,), telltale=("std_addr",)),),
        needed=False,
    ),
    Kind(
        "census_geocodes",
        "replies of the Census geocoder",
        (
            Header(
                (
                    *("sent_street", "sent_city", "sent_state", "sent_zip5"),
                    *("match_status", "matched_address", "state_fips", "county_fips"),
                ),
                ("match_type", "tract"),
            ),
        ),
        needed=False,
    ),
    MAPPING,
    OWNERS,
    DECISIONS,
    _correction("grantee_aliases", ("state", "grantee_id", "alias")),
    _correction("column_shifts", ("vintage", "grantee_id", "shifted_from"), ("submission_file", "reason")),
    _correction("file_actions", ("vintage", "submission_file", "grantee_id", "file_action")),
    _correction(
        "vintages",
        ("vintage", "program", "first_valid_date", "last_valid_date", "file_pattern"),
        ("priority", "released_pattern", "sets_amount_limit", "key_stray", "key_wrong_prefix", "key_prefix"),
    ),
)
