{{ config(enabled=var('with_extras')) }}

with kept as not materialized (
    select
        submissions.vintage,
        submissions.grantee_id,
        payments.address_key,
        payments.home_key
    from {{ ref('era_checked_payments') }} as payments
    inner join {{ ref('era_submissions') }} as submissions on payments.submission_id = submissions.submission_id
    where payments.removed_as is null
),

-- To count millions of addresses exactly is slow. An estimate rules out the grantees that are far from small.
doubtful as (
    select
        vintage,
        grantee_id
    from kept
    group by vintage, grantee_id
    having
        least(approx_count_distinct(address_key), approx_count_distinct(home_key))
        < 10 * {{ var('era_min_addresses') }}
),

small as (
    select
        kept.vintage,
        kept.grantee_id
    from kept
    semi join doubtful on kept.vintage = doubtful.vintage and kept.grantee_id = doubtful.grantee_id
    group by all
    having {{ is_small_group() }}
),

-- Grantees with exactly one suppressed cell in their area.
lone_cells as (
    select served.grantee_id
    from {{ ref('era_published_cells') }} as cells
    inner join {{ ref('era_grantee_counties') }} as served on cells.county_geoid = served.county_geoid
    where cells.is_in_use and cells.is_suppressed
    group by served.grantee_id, cells.aggregation
    having count(*) = 1
)

select distinct
    metrics.vintage,
    metrics.grantee_id,
    case
        when small.grantee_id is not null then 'Its spending may rest on too few addresses or homes.'
        else 'One cell in its jurisdiction is suppressed, and its spending less the published cells may give it.'
    end as reason
from {{ ref('era_grantee_metrics') }} as metrics
left join small on metrics.vintage = small.vintage and metrics.grantee_id = small.grantee_id
left join lone_cells on metrics.grantee_id = lone_cells.grantee_id
where small.grantee_id is not null or lone_cells.grantee_id is not null
