"""Files of the Household Pulse Survey. Those of 2024 have CYCLE where the earlier ones have WEEK."""

from housing_warehouse.load.kinds import Header, Kind

# These are optional here, because some weeks lack some. The models check that a week has what it should.
_ANSWERS = (
    *("scram", "hweight", "pweight", "tenure", "rentcur", "mortcur", "mortconf", "evict"),
    *("forclose | foreclose", "income"),
)
_WEIGHTS = tuple(f"hweight{number}" for number in range(1, 81))

KINDS = (
    Kind(
        "pulse_responses",
        "Household Pulse Survey weeks",
        (
            Header(("week", "est_st"), ("cycle", *_ANSWERS), telltale=("mortconf", "rentcur")),
            Header(("cycle", "est_st"), _ANSWERS, telltale=("rentcur",), without=("week",)),
        ),
        family="pulse",
    ),
    Kind(
        "pulse_successor",
        "HTOPS, the successor of Pulse",
        (Header(("scramid", "rentcur"), without=("est_st",)),),
        refusal="is from HTOPS, the successor of the Household Pulse Survey. It has no states, so it cannot be used. "
        "Use Pulse's weeks 13 to 63, or its cycles of 2024.",
    ),
    Kind(
        "pulse_replicates",
        "Pulse replicate weights",
        (
            Header(("scram", "week", *_WEIGHTS), ("cycle",), telltale=("hweight1",)),
            Header(("scram", "cycle", *_WEIGHTS), telltale=("hweight1",), without=("week",)),
        ),
        needed=False,
        family="pulse",
    ),
)
