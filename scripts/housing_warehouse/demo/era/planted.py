"""Compares a built warehouse with what the ERA generator planted."""

from pathlib import Path

from housing_warehouse.common.project_files import default_vars
from housing_warehouse.common.sql import Connection, literal, scalar

_PLANTED_TOTALS = """
    select county_geoid, if(addresses >= {0}, dollars, null), if(addresses >= {0}, addresses, null)
    from (select county_geoid, sum(amount) as dollars, count(distinct address) as addresses
        from planted_payments group by 1)"""
#: Tracts that must be shown: the large ones, but for each county's smallest, which the pool may take.
_PLANTED_TRACTS = """
    select tract_geoid, sum(amount) as dollars, count(distinct address) as addresses
    from planted_payments where tract_geoid is not null group by county_geoid, tract_geoid
    having least(addresses, count(distinct home)) >= {0}
    qualify addresses > min(addresses) over (partition by county_geoid)"""
_MIN_ADDRESSES = default_vars()["era_min_addresses"]
#: What is compared, then the planted rows and the built ones.
_COMPARISONS = {
    "removed rows": (
        "from planted_fates",
        """select vintage, fate, row_count from built.marts.era_row_ledger
        where aggregation = 'county_total' and fate in (select fate from planted_fates)""",
    ),
    "failing grantees": (
        "select era1_id || '_' || era2_id from grantees where fails_alone",
        "select grantee_id from built.marts.era_grantee_verdicts where not (passes_quality and passes_spending)",
    ),
    "county totals": (
        _PLANTED_TOTALS.format(_MIN_ADDRESSES),
        "select county_geoid, sum_assistance_amount, unique_assisted_addresses from built.marts.era_county_total",
    ),
    "homes": (
        "select county_geoid, count(distinct home) from planted_payments group by 1",
        "select county_geoid, least_homes from working.aggregate.era_county_cells where aggregation = 'county_total'",
    ),
    "counties of too few homes": (
        f"""select county_geoid from planted_payments group by 1
        having count(distinct home) < {_MIN_ADDRESSES} and count(distinct address) >= {_MIN_ADDRESSES}""",
        "select row_key from built.marts.era_disclosure_risks where mart_name = 'era_county_total'",
    ),
    "breakdowns": (
        _PLANTED_TRACTS.format(_MIN_ADDRESSES),
        f"""select tract_geoid, sum_assistance_amount, unique_assisted_addresses from built.marts.era_tract_total
        semi join ({_PLANTED_TRACTS.format(_MIN_ADDRESSES)}) using (tract_geoid)""",
    ),
}


def differences(generator: Connection, warehouse: Path) -> dict[str, int]:
    """For each comparison, the rows that are on one side only. `generator` is the connection that wrote the input."""
    generator.execute(f"attach {literal(warehouse)} as built (read_only)")
    generator.execute(f"attach {literal(warehouse.parent / 'private' / 'working.duckdb')} as working (read_only)")
    try:
        return {
            name: scalar(generator, f"select count(*) from ((({a}) except ({b})) union all (({b}) except ({a})))")
            for name, (a, b) in _COMPARISONS.items()
        }
    finally:
        generator.execute("detach built; detach working")
