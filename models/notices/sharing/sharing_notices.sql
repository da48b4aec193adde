with own_losses as (
    select
        fate,
        sum(row_count) as row_count
    from {{ ref('era_published_fates') }}
    where {{ is_own_scope() }} and aggregation = 'county_total'
    group by fate
),

findings as (
    select {{ finding('sharing.not_recoverable', 'mart_name', file='null', figures='count(*)') }}
    from {{ ref('era_risky_figures') }}
    where not is_protected
    group by mart_name
    union all
    select {{ finding('sharing.payments_loaded', file='null', grantees='count(distinct grantee_id)') }}
    from {{ ref('era_verdicts') }}
    where is_included and uses_released_metrics and exists (select 1 from {{ ref('era_submissions') }})
    having count(*) > 0
    union all
    select {{ finding('sharing.vintages_loaded', file='null', counties='count(distinct county_geoid)') }}
    from {{ ref('era_incomplete_counties') }}
    where not {{ is_own_scope() }}
    having count(*) > 0
    union all
    select {{ finding('sharing.whole_scope', file='null') }}
    where {{ is_own_scope() }}
    union all
    select {{ finding('own_payments.before_last_date', 'row_count', file='null') }} from own_losses
    where fate = 'after_last_date'
    union all
    select {{ finding('own_payments.one_vintage', 'row_count', file='null') }} from own_losses
    where fate = 'other_vintage_chosen'
)

{{ notices_of('findings') }}
