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
            if(states.foreclosure_starts is null, 'These states have no foreclosure total, and so no estimates', null),
            case
                when states.totals_origin = 'hud_counties' and exists (select 1 from {{ ref('stg_nsp__state_totals') }})
                    then 'Your totals lack these states, so sums of HUD''s county file stand in'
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
                    then 'Some counties have no estimate, so the rest share all starts and come out too high, in'
            end
        ]) as remark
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

found as (
    select format('{}: {}.', remark, string_agg(state_label, ', ' order by state_label)) as message
    from state_remarks
    group by remark
    union all
    select
        format(
            'The {} is the agency''s in {:,} counties, and HUD''s in {:,}. nsp_county says which.',
            predictor, count(*) filter (where not is_huds), count(*) filter (where is_huds)
        ) as message
    from county_sources
    group by predictor
    having count(distinct is_huds) > 1
    union all
    select 'HUD''s tracts or places are loaded without their counties, which set the scale.' as message
    from {{ ref('nsp_estimates') }}
    having count(*) > 0 and not bool_or(area_level = 'county')
    union all
    select
        format(
            '{:,} areas have an impossible rate, such as more high-cost loans than loans. It counts as missing. '
            || 'First: {}.',
            count(*), min(area_id)
        ) as message
    from {{ ref('nsp_predictors') }}
    where has_impossible_rate
    having count(*) > 0
    union all
    select format('{:,} counties of your benchmark have no estimate, first {}.', count(*), min(county_geoid)) as message
    from {{ ref('stg_nsp__benchmark') }}
    where county_geoid not in (select estimates.area_id from {{ ref('nsp_estimates') }} as estimates)
    having count(*) > 0
)

select
    'warning' as severity,
    'NSP' as method_name,
    cast(null as varchar) as file_name,
    message
from found
where message is not null
