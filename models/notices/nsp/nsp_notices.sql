with county_totals as (
    select
        state_fips,
        count(*) as county_count
    from {{ ref('counties') }}
    group by state_fips
),

state_remarks as (
    select
        coalesce(states.state_code, states.state_fips) as state_label,
        unnest([
            case when states.foreclosure_starts is null then 'nsp.has_totals' end,
            case
                when states.totals_origin = 'hud_counties' and exists (select 1 from {{ ref('stg_nsp__state_totals') }})
                    then 'nsp.own_totals'
            end,
            case
                when states.estimated_county_count = 0 then null
                when
                    states.unestimated_loan_share > 0
                    or (
                        states.totals_origin = 'given'
                        and states.estimated_county_count
                        < {{ var('nsp_min_coverage_share') }} * county_totals.county_count
                    )
                    then 'nsp.whole_states'
            end
        ]) as broken
    from {{ ref('nsp_state_predictors') }} as states
    left join county_totals on states.state_fips = county_totals.state_fips
),

county_sources as (
    select
        unnest(['price change', 'unemployment rate', 'count of loans', 'count of addresses']) as predictor,
        unnest([price_change_source, unemployment_source, loans_source, vacancy_source]) = 'hud_county' as is_huds
    from {{ ref('nsp_estimates') }}
    where area_level = 'county'
),

findings as (
    select {{ finding('broken', file='null', states="string_agg(state_label, ', ' order by state_label)") }}
    from state_remarks
    group by broken
    union all
    select {{ finding(
        'nsp.one_source', 'predictor', file='null', raw='count_if(not is_huds)', huds='count_if(is_huds)'
    ) }}
    from county_sources
    group by predictor
    having count(distinct is_huds) > 1
    union all
    select {{ finding('hud_nsp.has_counties', file='null') }} from {{ ref('nsp_estimates') }}
    having count(*) > 0 and not bool_or(area_level = 'county')
    union all
    select {{ finding('nsp.possible_rates', file='null', areas='count(*)', first_code='min(area_id)') }}
    from {{ ref('nsp_predictors') }}
    where has_impossible_rate
    having count(*) > 0
    union all
    select {{ finding('nsp_benchmark.joins', file='null', counties='count(*)', first_code='min(county_geoid)') }}
    from {{ ref('stg_nsp__benchmark') }}
    where county_geoid not in (select estimates.area_id from {{ ref('nsp_estimates') }} as estimates)
    having count(*) > 0
)

{{ notices_of('findings') }}
