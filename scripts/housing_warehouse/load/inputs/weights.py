"""A user's own weights. Each file has the key and value columns of a seed, and replaces those rows of it.

A file with a column `scenario` replaces them only within each scenario.
"""

from housing_warehouse.load.kinds import Header, Kind


def _weights(name: str, title: str, *columns: str, telltale: bool = True) -> Kind:
    header = Header(columns, ("scenario",), telltale=columns[-1:] if telltale else ())
    return Kind(f"own_{name}", title, (header,), needed=False)


KINDS = (
    _weights("alphas", "your own alpha weights for HSI", "tenure", "category", "alpha_pct"),
    _weights("gammas", "your own gamma weights for HSI", "tenure", "question", "answer", "gamma_pct"),
    _weights("coefficients", "your own coefficients for NSP", "term", "coefficient", telltale=False),
)
