"""One call to the Census batch geocoder."""

import csv
import io
import re
from collections.abc import Sequence

import requests
from anyascii import anyascii

from housing_warehouse.services.retry import PassingError, require_body

URL = "https://geocoding.geo.census.gov/geocoder/geographies/addressbatch"
MAX_BATCH = 10_000
_FORM = {"benchmark": "Public_AR_Current", "vintage": "Census2020_Current"}
_MATCH_FIELDS = 12

#: Street, city, state and ZIP.
Address = tuple[str, ...]
#: Status, exactness, matched address, state, county and tract.
Reply = tuple[str, ...]


def geocode_batch(addresses: Sequence[Address], url: str, timeout_seconds: float) -> dict[Address, Reply]:
    """The replies that came back whole. They come in any order, and some may be missing."""
    by_id = {str(number): address for number, address in enumerate(addresses, 1)}
    body = io.StringIO()
    csv.writer(body).writerows([key, *map(_as_ascii, address)] for key, address in by_id.items())
    response = requests.post(
        url,
        data=_FORM,
        files={"addressFile": ("addresses.csv", body.getvalue().encode(), "text/csv")},
        timeout=timeout_seconds,
        allow_redirects=False,  # the addresses go only where the user agreed
    )
    require_body(response, response.content)
    replies = {}
    for line in response.content.decode("utf-8-sig", "replace").splitlines():
        try:
            row = next(csv.reader([line], strict=True), [])
        except csv.Error:
            continue
        if len(row) >= _MATCH_FIELDS and row[0] in by_id and row[2] == "Match":
            replies[by_id[row[0]]] = (*row[2:5], *row[8:11])
        elif len(row) >= 3 and row[0] in by_id and row[2] in ("No_Match", "Tie"):
            replies[by_id[row[0]]] = (row[2], "", "", "", "", "")
    if not replies:
        raise PassingError("the reply was empty, or held no results")
    return replies


def _as_ascii(text: str) -> str:
    """The geocoder has been reported to fail on other letters. A fraction is set apart, so 12½ is not 121/2."""
    return " ".join(anyascii(re.sub("(?=[¼-¾⅐-⅞])", " ", text)).split())
