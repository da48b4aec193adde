"""Synthetic ACS tables, Pulse weeks, replicate weights and outcomes."""

from collections.abc import Collection
from pathlib import Path

from housing_warehouse.common.project_files import PROJECT_DIR
from housing_warehouse.common.sql import Connection, file_literal
from housing_warehouse.demo.base import run_script, save

_TABLES = {"DP04": "ACSDP5Y2019", "S2506": "ACSST5Y2019", "S2503": "ACSST5Y2019"}
_ANSWERS = ("est_st", "hweight", "pweight", "tenure", "rentcur", "mortcur", "mortconf", "evict", "forclose", "income")
_REPLICATES = ", ".join(
    f"cast(hweight * [0.3, 1, 1, 1.7][1 + cast(hash(hash(person * 100 + {number})) % 4 as int)] as decimal(9, 3))"
    f" as HWEIGHT{number}"
    for number in range(1, 81)
)
_LAST_CONFIDENCE_WEEK, _LAST_WEEK, _FIRST_FORECLOSE_CYCLE = 45, 63, 4
#: A few of CFPB's months, with the usual percent 30 to 89, and 90 or more, days late.
_LATE_PCTS = {
    "2008-06": (3.2, 1.7),
    "2019-12": (2.2, 0.9),
    "2021-03": (0.7, 0.6),
    "2022-06": (1.0, 0.5),
    "2022-07": (1.2, 0.5),
    "2022-08": (1.2, 0.5),
}


def write_hsi(
    connection: Connection,
    folder: Path,
    weeks: Collection[int] = (24, 25, 26, 27, 45, 46, 47, 48),
    replicate_weeks: Collection[int] = (24, 25, 26, 27),
    respondents: int = 400,
) -> None:
    """`respondents` is for each state and week. The default weeks show both kinds of margin, and the bridge."""
    connection.execute(f"set variable acs_columns_file = {file_literal(PROJECT_DIR / 'seeds/acs/hsi_acs_columns.csv')}")
    run_script(connection, Path(__file__).with_suffix(".sql"))
    _write_acs(connection, folder)
    _write_outcomes(connection, folder)
    for week in weeks:
        _write_week(connection, folder, week, respondents, week in replicate_weeks)


def write_hsi_national(connection: Connection, folder: Path, respondents: int = 1400) -> None:
    """All sixty weeks with replicate weights. For 51 states the default is the survey's real size."""
    write_hsi(connection, folder, range(13, 73), range(13, 73), respondents)


def _write_acs(connection: Connection, folder: Path) -> None:
    for table, product in _TABLES.items():
        connection.execute(
            f"""create or replace table wide as pivot (
                select '0500000US' || county_geoid as "GEO_ID", county_name || ', ' || state_name as "NAME",
                    column_code, units
                from acs_cells join counties using (county_geoid) where starts_with(column_code, '{table}')
            ) on column_code using min(units)"""
        )
        save(connection, "from wide order by all", folder / f"synthetic_{product}.{table}-Data.csv")


def _write_week(connection: Connection, folder: Path, week: int, respondents: int, has_replicates: bool) -> None:
    cycle = week - _LAST_WEEK
    headers = {name: name.upper() for name in _ANSWERS if name != "mortconf" or week <= _LAST_CONFIDENCE_WEEK}
    if cycle >= _FIRST_FORECLOSE_CYCLE:
        headers["forclose"] = "FORECLOSE"
    if cycle > 0:
        keys, name = f"scram as SCRAM, {cycle} as CYCLE", f"synthetic_hps_04_{cycle:02}_{{}}puf.csv"
    else:
        year = 2020 + sum(week >= first for first in (22, 41, 52))
        keys, name = f"scram as SCRAM, {week} as WEEK", f"synthetic_pulse{year}_{{}}puf_{week}.csv"
    connection.execute(f"create or replace table pulse as from pulse_week({week}, {respondents}) order by person")
    answers = ", ".join(f"{column} as {header}" for column, header in headers.items())
    save(connection, f"select {keys}, {answers} from pulse", folder / name.format(""))
    if has_replicates:
        save(connection, f"select {keys}, {_REPLICATES} from pulse", folder / name.format("repwgt_"))


def _write_outcomes(connection: Connection, folder: Path) -> None:
    for place, days in enumerate(("30-89", "90-plus")):
        months = ", ".join(
            f"""round({pcts[place]} * distress * (0.5 + 0.6 * draw(county_geoid, '{month} {days}')), 1) as "{month}" """
            for month, pcts in _LATE_PCTS.items()
        )
        save(
            connection,
            f"""select 'County' as "RegionType", state_code as "State", county_name as "Name",
                '''' || county_geoid || '''' as "FIPSCode", {months}
            from distress where households > 20000 order by county_geoid""",
            folder / f"synthetic_CountyMortgagesPercent-{days}DaysLate.csv",
        )
    save(
        connection,
        "select * rename (eviction_year as year) from evictions order by fips_county, eviction_year",
        folder / "synthetic_county_eviction_estimates.csv",
    )
