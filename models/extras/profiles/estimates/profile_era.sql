{{ config(enabled=var('with_extras')) }}

with cells as (
    select * from {{ ref('era_published_cells') }}
    where is_in_use
),

slots as (
    select
        'county_total' as aggregation,
        cast(null as date) as month_start
    union all
    select
        'county_month' as aggregation,
        month_start
    from {{ ref('profile_months') }}
),

spans as (
    select
        aggregation,
        min(origin) as origin,
        min(month_of_payment) as first_month,
        max(month_of_payment) as last_month
    from cells
    group by aggregation
)

select
    counties.county_geoid,
    slots.aggregation,
    slots.month_start,
    spans.origin as era_origin,
    case
        when cells.is_suppressed then 'suppressed'
        when cells.county_geoid is not null then 'published'
        when not coverage.is_covered then 'not_covered'
        when spans.origin is null or slots.month_start not between spans.first_month and spans.last_month then 'no_data'
        when coverage.is_covered is null then 'not_covered'
        when gaps.county_geoid is not null then 'no_data'
        else 'no_payments'
    end as era_status,
    -- The authors' file cannot show a true zero: other thresholds may cover a county that they left out.
    coalesce(
        cast(cells.sum_assistance_amount as decimal(18, 2)),
        case when era_status = 'no_payments' and spans.origin = 'payments' then 0 end
    ) as era_amount,
    coalesce(cells.unique_assisted_addresses, case when era_amount = 0 then 0 end) as era_addresses,
    nullif(concat_ws(
        ' ',
        case
            when era_status = 'suppressed' then 'Suppressed, so that no small group of addresses shows.'
            when era_status = 'not_covered' and {{ is_own_scope() }} then 'No grantee with loaded payments serves it.'
            when era_status = 'not_covered'
                then coalesce(coverage.reason, 'It is not among the counties that are covered.')
            when gaps.county_geoid is not null then null
            when spans.origin is null then 'No payments or released county figures are loaded.'
            when era_status = 'no_data' then 'The figures of aid do not reach this month.'
            when era_amount is null then 'It is covered, but the authors'' release lists no payment.'
        end,
        gaps.reason
    ), '') as era_reason
from {{ ref('profile_counties') }} as counties
cross join slots
left join spans on slots.aggregation = spans.aggregation
left join cells
    on
        counties.era_geoid = cells.county_geoid
        and slots.aggregation = cells.aggregation
        and slots.month_start is not distinct from cells.month_of_payment
left join {{ ref('era_screened_counties') }} as coverage
    on counties.county_geoid = coverage.county_geoid and slots.aggregation = coverage.aggregation
left join {{ ref('era_incomplete_counties') }} as gaps
    on counties.county_geoid = gaps.county_geoid and slots.aggregation = gaps.aggregation
