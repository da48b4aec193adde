select
    'warning' as severity,
    'ERA' as method_name,
    cast(null as varchar) as file_name,
    format(
        '{:,} figures of {} may make a suppressed cell or a small group recoverable. See era_disclosure_risks, or set '
        || 'the var era_complementary_suppression.',
        count(*),
        mart_name
    ) as message
from {{ ref('era_risky_figures') }}
where not is_protected
group by mart_name
union all
select
    'warning' as severity,
    'ERA' as method_name,
    cast(null as varchar) as file_name,
    format(
        '{:,} included grantees were judged on released metrics. Their counties lack the payments that are not loaded.',
        count(distinct grantee_id)
    ) as message
from {{ ref('era_verdicts') }}
where is_included and uses_released_metrics and exists (select 1 from {{ ref('era_submissions') }})
having count(*) > 0
union all
select
    'warning' as severity,
    'ERA' as method_name,
    cast(null as varchar) as file_name,
    format(
        '{:,} counties are incomplete, because a vintage is not loaded: see is_incomplete. If you hold only your own '
        || 'payments, set the var era_scope to own.',
        count(distinct county_geoid)
    ) as message
from {{ ref('era_incomplete_counties') }}
where not {{ is_own_scope() }}
having count(*) > 0
union all
select
    'warning' as severity,
    'ERA' as method_name,
    cast(null as varchar) as file_name,
    'era_scope is own: each ERA figure holds the loaded payments alone, and is not a county''s whole spending.'
        as message
where {{ is_own_scope() }}
union all
select
    'warning' as severity,
    'ERA' as method_name,
    cast(null as varchar) as file_name,
    format(
        if(
            fate = 'after_last_date',
            '{:,} of your payments are dated after the var era_last_payment_date, and are left out.',
            '{:,} of your payments are left out, because one vintage counts for each grantee and program. '
            || 'Give files that do not repeat each other the same vintage.'
        ),
        cast(sum(row_count) as bigint)
    ) as message
from {{ ref('era_published_fates') }}
where {{ is_own_scope() }} and aggregation = 'county_total' and fate in ('after_last_date', 'other_vintage_chosen')
group by fate
