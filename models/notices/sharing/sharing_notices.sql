with own_losses as (
    select
        fate,
        sum(row_count) as row_count,
        -- Unless the var is set, a vintage that is not one of the method's counts up to its own last day.
        not {{ is_last_date_set() }}
        and (select bool_and(submissions.own_last_date is not null) from {{ ref('era_submissions') }} as submissions)
            as is_cut_by_vintage
    from {{ ref('era_published_fates') }}
    where {{ is_own_scope() }} and aggregation = 'county_total'
    group by fate
),

released_cells as (
    select * from {{ ref('era_published_cells') }}
    where origin = 'released' and is_in_use
),

-- The authors' released cells are shown only when no payments are loaded.
left_out as (
    select count(distinct released.county_geoid) as counties
    from {{ ref('stg_released__counties') }} as released
    anti join released_cells
        on released.aggregation = released_cells.aggregation and released.county_geoid = released_cells.county_geoid
    having count(*) > 0
),

changed_thresholds as (
    select setting from {{ source('audit', 'settings') }}
    where regexp_full_match(setting, 'era[12]?_(min|max)_\w+_share|era_treasury_tolerance') and value <> default_value
),

findings as (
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
    where fate = 'after_last_date' and is_cut_by_vintage is not true
    union all
    select {{ finding('own_payments.possible_dates', 'row_count', file='null') }} from own_losses
    where fate = 'after_last_date' and is_cut_by_vintage
    union all
    select {{ finding('own_payments.one_vintage', 'row_count', file='null') }} from own_losses
    where fate = 'other_vintage_chosen'
    union all
    select {{ finding('release.counties_covered', 'counties', file='null') }}
    from left_out
    where not {{ is_own_scope() }} and not exists (select 1 from {{ ref('era_submissions') }})
    union all
    select {{ finding('release.authors_thresholds', file='null') }}
    where exists (select 1 from released_cells) and exists (select 1 from changed_thresholds)
)

{{ notices_of('findings') }}
