"""The report's figures. Each query reads the marts alone."""

from typing import Any

from housing_warehouse.common.sql import Connection

_QUERIES = {
    "counties": """
        select county_geoid as id, profile.county_name as name, profile.state_code as state, era_status, era_origin,
            era_amount::double as era_amount, era_addresses, era_per_renter_household::double as per_renter, era_reason,
            round(baseline_pct_at_risk, 2) as baseline_pct, round(renter_pct_at_risk, 2) as renter_pct,
            round(hsi, 4) as hsi, hsi_reason, round(estimated_foreclosure_rate, 2) as foreclosure_rate, nsp_reason
        from marts.county_housing_profile as profile order by id""",
    # For each period, a value for each county in the order above: the index in ten-thousandths, then its bin.
    "periods": """
        select period_start::varchar as start, period_end::varchar as end,
            list(coalesce(round(10000 * indexes.hsi)::integer * 10 + indexes.hsi_bin, 0)
                order by counties.county_geoid) as packed
        from (select distinct first_week, period_start, period_end from marts.hsi_county
            where hsi is not null) as periods
        cross join (
            select profile.county_geoid, coalesce(baseline.county_geoid, former_geoid) as code
            from marts.county_housing_profile as profile join marts.dim_county using (county_geoid)
            left join marts.hsi_county_baseline as baseline using (county_geoid)) as counties
        left join (select county_geoid, first_week, hsi, hsi_bin from marts.hsi_county) as indexes
            on periods.first_week = indexes.first_week and counties.code = indexes.county_geoid
        group by all order by start""",
    "months": """
        select month_start::varchar as month, sum(era_amount)::double as amount,
            count(*) filter (where era_status = 'suppressed') as suppressed
        from marts.county_month_profile where era_status in ('published', 'suppressed') group by all order by month""",
    "grantees": """
        select verdicts.aggregation, grantee_name as name, state_code as state, passes_coverage, passes_quality,
            passes_spending, is_included, reason, floor(1000 * era1.ok_share) / 10 as era1_ok,
            floor(1000 * era2.ok_share) / 10 as era2_ok, era2_vintage
        from marts.era_grantee_verdicts as verdicts
        join marts.dim_grantee using (grantee_id)
        left join marts.era_grantee_quality as era1 on era1.vintage = 'era1_closeout'
            and (era1.grantee_id, era1.aggregation) = (verdicts.grantee_id, verdicts.aggregation)
        left join marts.era_grantee_quality as era2 on era2.vintage = verdicts.era2_vintage
            and (era2.grantee_id, era2.aggregation) = (verdicts.grantee_id, verdicts.aggregation)
        order by state, name, verdicts.aggregation""",
    "ledger": """
        select aggregation, fate, sum(row_count)::bigint as rows from marts.era_row_ledger group by all order by all""",
    "notices": """
        select concat_ws(': ', file_name, message) as text
        from marts.build_notices order by method_name, text limit 200""",
}


def read_figures(connection: Connection) -> dict[str, Any]:
    return {name: _packed(connection, query) for name, query in _QUERIES.items()}


def _packed(connection: Connection, query: str) -> dict[str, Any]:
    """Columns of values. Text stands once in `words`, and its columns hold positions in that list."""
    result = connection.execute(query)
    described = [(column[0], str(column[1]) == "VARCHAR") for column in result.description]
    rows = result.fetchall()
    words: dict[str | None, int] = {}
    columns = {
        name: [words.setdefault(row[i], len(words)) if is_text else row[i] for row in rows]
        for i, (name, is_text) in enumerate(described)
    }
    return {
        "columns": columns,
        "text": [name for name, is_text in described if is_text],
        "words": list(words),
    }
