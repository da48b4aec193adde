"""Files of the Household Pulse Survey."""

from housing_warehouse.load.kinds import Header, Kind

_ANSWERS = ("scram", "hweight", "tenure", "rentcur", "mortcur", "mortconf", "evict", "forclose", "income")

KINDS = (
    # The answers are optional here, because weeks outside the method lack some. The models check the rest.
    Kind(
        "pulse_responses",
        "Household Pulse Survey weeks",
        (Header(("week", "est_st"), _ANSWERS, telltale=("mortconf",)),),
    ),
    Kind(
        "pulse_replicates",
        "Pulse replicate weights",
        (Header(("scram", "week", *(f"hweight{number}" for number in range(1, 81))), telltale=("hweight1",)),),
        needed=False,
    ),
)
