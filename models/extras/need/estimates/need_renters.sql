{{ config(enabled=var('with_extras')) }}

with areas as (
    select
        chas.*,
        coalesce(changes.county_geoid, chas.given_geoid) as county_geoid,
        codes.code_status = 'planning_region' as is_planning_region
    from {{ ref('stg_chas__rows') }} as chas
    inner join {{ ref('stg_census__county_codes') }} as codes on chas.given_geoid = codes.county_geoid
    left join {{ ref('county_changes') }} as changes
        on chas.given_geoid = changes.old_geoid and changes.change = 'renamed'
    where
        chas.summary_level = '050'
        and chas.unreadable_column is null
        and (codes.code_status <> 'retired' or changes.county_geoid is not null)
),

-- Planning regions and counties cover the same homes, so a state has only one kind. Counties are preferred, because the
-- other marts use them.
one_geography as (
    select * from areas
    qualify is_planning_region = bool_and(is_planning_region) over (partition by left(county_geoid, 2))
)

select
    county_geoid,
    is_planning_region,
    chas_period,
    renters as renter_households,
    to_30_pct as extremely_low_income_renters,
    cast(renters_moe as double) as renter_households_moe,
    cast(to_30_pct_moe as double) as extremely_low_income_renters_moe,
    split_part(area_name, ',', 1) as area_name,
    to_30_pct + to_50_pct as very_low_income_renters,
    burdened_to_30_pct + burdened_to_50_pct as severely_burdened_renters,
    sqrt(power(to_30_pct_moe, 2) + power(to_50_pct_moe, 2)) as very_low_income_renters_moe,
    sqrt(power(burdened_to_30_pct_moe, 2) + power(burdened_to_50_pct_moe, 2)) as severely_burdened_renters_moe
from one_geography
qualify row_number() over (partition by county_geoid order by chas_period desc, file_name asc, source_row asc) = 1
