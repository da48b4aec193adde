"""How well respellings of real street lines are joined, and their neighbours kept apart.

    python -m housing_warehouse.bench.addresses LINES.csv ERA_REFERENCE_FOLDER [--sites SITES.csv ...]

LINES.csv has the columns line, house_number, street and unit. Each variant is made from those labelled parts, with the
short list of words below and never with the project's seed. The payments that carry the lines are synthetic.
Each SITES.csv has true_id, and either address or line_1 and line_2: real places, each as several people typed it.
"""

import csv
import re
import tempfile
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import chain, combinations
from pathlib import Path
from statistics import mean

import typer
from scourgify import normalize_address_record
from scourgify.exceptions import AddressNormalizationError

from housing_warehouse.bench import measure
from housing_warehouse.common import engine

_STREET_WORDS = """street:st avenue:ave road:rd drive:dr boulevard:blvd lane:ln court:ct place:pl circle:cir terrace:ter
    parkway:pkwy highway:hwy route:rte trail:trl square:sq plaza:plz expressway:expy freeway:fwy center:ctr point:pt
    heights:hts mount:mt north:n south:s east:e west:w northeast:ne northwest:nw southeast:se southwest:sw
    first:1st second:2nd third:3rd fourth:4th fifth:5th"""
_UNIT_WORDS = """apartment:apt suite:ste floor:fl floor:flr building:bldg room:rm department:dept unit:# number:no
    front:frnt lower:lowr first:1st second:2nd third:3rd fourth:4th fifth:5th"""
_KEYS = """select address_id, home_id, review_home_key from analysis.era_described_payments
    left join prepare.era_review_homes using (payment_id) order by source_row"""


@dataclass(frozen=True)
class Typed:
    """A line as someone might type it, and the street that a geocoder would give, which has no unit."""

    line: str
    geocoded_street: str | None


@dataclass(frozen=True)
class Pair:
    first: Typed
    second: Typed
    is_one_home: bool
    #: False where the line has several, as in "Suite 200, Building 17", of which a home keeps only one.
    has_one_unit: bool = True


def _other_way(text: str, words: str) -> str:
    pairs = [pair.split(":") for pair in words.split()]
    other = {long: short + "." * short.isalpha() for long, short in pairs} | {short: long for long, short in pairs}
    return re.sub(r"([\w']+|#)\.?", lambda word: other.get(word[1].lower(), word[0]), text)


def _next_door(unit: str) -> str:
    """The last number goes up by one, or else a last lone letter does."""
    changed = re.sub(r"\d+(?=\D*$)", lambda number: str(int(number[0]) + 1), unit)
    if changed != unit:
        return changed
    return re.sub(r"\b[A-Ya-y](?=\.?$)", lambda letter: chr(ord(letter[0]) + 1), unit)


def pairs_of(lines: Path) -> Iterator[Pair]:
    """Each line beside each variant that differs from it, without a geocode and with one."""
    with lines.open(encoding="utf-8", newline="") as file:
        for number, row in enumerate(csv.DictReader(file)):
            street, unit = f"{row['house_number']} {row['street']}", row["unit"]
            respelt = (
                f"{row['house_number']} {_other_way(row['street'], _STREET_WORDS)} {_other_way(unit, _UNIT_WORDS)}"
            )
            variants = [(respelt.strip(), True)]
            has_one_unit = len(re.findall(r"\S*\d\S*|(?<!\d )\b[A-Za-z]\b(?![-/]| \d)", unit)) < 2
            if unit:
                variants.append((f"{unit}{',' * (number % 2)} {street}", True))
                variants.append((_next_door(unit).join(row["line"].rsplit(unit, 1)), False))
            for geocoded in (None, street.upper()):
                for line, is_one_home in variants:
                    if line != row["line"]:
                        yield Pair(Typed(row["line"], geocoded), Typed(line, geocoded), is_one_home, has_one_unit)


def pairs_of_sites(sites: Path) -> Iterator[Pair]:
    """Each two rows of one site and house number."""
    lines = defaultdict(list)
    with sites.open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            address = ", ".join(row[name].strip() for name in ("address", "line_1", "line_2") if row.get(name))
            if number := re.match(r"\d+", address):
                lines[row["true_id"], number[0]].append(Typed(address, None))
    yield from (Pair(*pair, is_one_home=True) for each in lines.values() for pair in combinations(each, 2))


def write_payments(pairs: Sequence[Pair], folder: Path) -> list[Typed]:
    """Writes a PHPDF with one payment for each line, and gives the lines in its order."""
    typed = list(dict.fromkeys(each for pair in pairs for each in (pair.first, pair.second)))
    blank = "address_line_2 address_line_3 zip4 start_date end_date apt_no curcnty curcosub place msg msgusps"
    same = {
        **dict.fromkeys(blank.split(), ""),
        **{"city_name": "Columbus", "state_code": "OH", "zip5": "43215", "std_st": "OH", "std_zip5": "43215"},
        **{"payee_type": "Tenant", "type_of_assistance": "Rent", "amount_of_payment": "100", "state": "39"},
        **{"date_of_payment": "2022-06-01", "file": "lines.csv", "program": "ERA 2"},
        **{"recipient_name": "State of Ohio", "recipient_state": "OH"},
    }
    with (folder / "synthetic_ERA2_Q2_2023.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, ["address_line_1", "std_addr", *same])
        writer.writeheader()
        writer.writerows({"address_line_1": each.line, "std_addr": each.geocoded_street, **same} for each in typed)
    return typed


def share_right(pairs: Iterable[Pair], keys: Mapping[Typed, Hashable]) -> float:
    """A line with no key is neither joined nor kept apart."""
    found = ((keys[pair.first], keys[pair.second], pair.is_one_home) for pair in pairs)
    return mean(None not in (first, second) and (first == second) == is_one for first, second, is_one in found)


def shares(pairs: Sequence[Pair], keys: Mapping[Typed, Hashable], is_geocoded: bool) -> tuple[float, float]:
    """Of respellings joined, and of neighbours kept apart."""
    chosen = [pair for pair in pairs if (pair.first.geocoded_street is not None) == is_geocoded]
    joined = share_right((pair for pair in chosen if pair.is_one_home), keys)
    return joined, share_right((pair for pair in chosen if not pair.is_one_home), keys)


def _by_scourgify(typed: Typed) -> Hashable:
    """Its street, or the geocoder's, and its unit less the unit's word. A line that it refuses stands as it is."""
    street, unit = typed.line.upper(), ""
    with suppress(AddressNormalizationError):
        parts = normalize_address_record(f"{typed.line}, Columbus, OH 43215")
        street, unit = parts["address_line_1"], parts["address_line_2"] or ""
    return typed.geocoded_street or street, tuple(re.sub(r"\b(APT|STE|UNIT)\b|#", " ", unit).split())


def compare(lines: Path, reference: Path, sites: list[Path] | None = None) -> None:
    pairs, real = list(pairs_of(lines)), {path.name: list(pairs_of_sites(path)) for path in sites or ()}
    with tempfile.TemporaryDirectory() as name:
        data, out = Path(name, "data"), Path(name, "out")
        data.mkdir()
        typed = write_payments([*pairs, *chain(*real.values())], data)
        measure.timed_build(data, out, "--data", str(reference), "--vars", "{era_scope: own}")
        with engine.connect(out / "private", out / "private" / "working.duckdb") as built:
            rows = built.execute(_KEYS).fetchall()
    rules: dict[str, Sequence[Hashable]] = {
        "The method's address": [row[0] for row in rows],
        "Homes": [row[1] for row in rows],
        "The review's homes": [row[2] for row in rows],
        "usaddress-scourgify": [_by_scourgify(each) for each in typed],
    }
    respellings = sum(pair.is_one_home for pair in pairs) // 2
    print(f"{respellings:,} respellings and {len(pairs) // 2 - respellings:,} neighbours")
    simple = [pair for pair in pairs if pair.has_one_unit]
    print(f"{sum(not pair.is_one_home for pair in simple) // 2:,} of the neighbours have one unit")
    for rule, values in rules.items():
        keys = dict(zip(typed, values, strict=True))
        for is_geocoded in (False, True):
            joined, apart = shares(pairs, keys, is_geocoded)
            print(f"{rule}, {'with' if is_geocoded else 'without'} a geocode: {joined:.1%} joined, {apart:.1%} apart")
        print(f"{rule}: {shares(simple, keys, False)[1]:.1%} of the neighbours with one unit are apart")
        for file_name, each in real.items():
            print(f"{rule}: {share_right(each, keys):.1%} of the {len(each):,} pairs in {file_name} are joined")


if __name__ == "__main__":
    typer.run(compare)
