"""What the agencies would serve, made from the real files where there are any. HUD answers as it does to a script."""

import functools
import gzip
import io
import re
import zipfile
from urllib.parse import unquote

import duckdb
from support import ROOT, read_csv

from housing_warehouse.common.sql import literal

SERVICES = ("acs", "summary-file", "pulse", "era", "chas", "lsc", "tracking", "eviction-lab", "copies")
LINES = {"B25118": 25, "B25098": 19, "B25091": 23, "B25070": 11, "B25106": 46}
#: Totals that the index does not use, but a real file has.
TOTALS = {"B25070_001": "DP04_0047E", "B25098_002": "DP04_0091E", "B25106_024": "DP04_0047E"}


def addresses(url):
    """Every address is the mock's, so no test can reach a real service."""
    return [f"--{name}-url={url}/{name}" for name in SERVICES]


def summary_file(data, table, other_areas=0):
    """The synthetic profile tables as one detailed table, by the specification's sums and not by the product's seed."""
    value = dict(TOTALS)
    for row in read_csv(data.parent / "spec/acs_mapping.csv"):
        first, *others = row["sum_of_detailed_lines"].split()
        value.setdefault(first, f"{row['column_code']}::int - {len(others)} * ({row['column_code']}::int // 4)")
        for line in (each for each in others if not each.startswith("-")):
            value[line] = f"{row['column_code']}::int // 4"
    lines = [f"{number:03}" for number in range(1, LINES[table] + 1)]
    header = "|".join(["GEO_ID", *(f"{table}_{kind}{line}" for line in lines for kind in "EM")])
    cells = ", ".join(f"{value.get(f'{table}_{line}', 0)}, -555555555" for line in lines)
    files = (
        f"read_csv({literal(path)}, all_varchar = true, header = true)"
        for path in sorted((data / "acs_synthetic").iterdir())
    )
    joined = "{} a join {} b using (GEO_ID) join {} c using (GEO_ID)".format(*files)
    rows = duckdb.sql(f"select concat_ws('|', GEO_ID, {cells}) from {joined} where GEO_ID like '05%'").fetchall()
    rest = "|7|3" * len(lines)
    levels = ("0400000US", "1400000US", "1500000US", "860Z200US", "0500001US")
    others = [f"{levels[number % 5]}{number:05}{rest}" for number in range(other_areas)]
    return "\n".join([header, *others[:999], *(row for (row,) in rows), *others[999:], ""]).encode()


def _pulse_zip(path):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        archive.writestr(zipfile.ZipInfo(path.stem), gzip.decompress(path.read_bytes()))
    return packed.getvalue()


def publishers(data, other_areas=0):
    """An answer for `mock_server.serving`."""

    @functools.cache
    def body(path):
        service, name = path.split("/")[1], unquote(path.rsplit("/", 1)[1])
        if service == "chas":
            return 202
        if service == "summary-file":
            return summary_file(data, name[-10:-4].upper(), other_areas)
        if service == "pulse":
            week = re.search(r"\d+", name)[0]
            return next(map(_pulse_zip, data.glob(f"pulse*/*_{week}.csv.gz")), 404)
        if name == "Table8.csv":
            return (data / ("today" if "2018thru2022" in path else "chas") / name).read_bytes()
        if name == "all_sites_monthly.csv":
            return (data / "filings/columbus_monthly_2020_2021.csv").read_bytes()
        folders = ("filings", "era_reference", "era_released", "nsp_hud", "outcomes", "cases/ets-state-labels")
        return next((path.read_bytes() for folder in folders if (path := data / folder / name).exists()), 404)

    return lambda path, *_: body(path)


def readme_lines():
    """The arguments of each command in the README's block for real figures."""
    (block,) = (
        each for each in re.findall(r"```sh\n(.*?)```", (ROOT / "README.md").read_text(), re.S) if "fetch" in each
    )
    return [line.partition("#")[0].replace(".venv/bin/", "").split() for line in block.splitlines()]
