with hud as (
    select * from {{ ref('stg_hud__areas') }}
    where area_level = 'tract'
),

-- A tract takes the unemployment rate under which most of its people live.
by_rate as (
    select
        tract_geoid,
        place_unemployment_rate,
        unemployment_rate,
        sum(persons) as persons,
        max(max(price_change)) over (partition by tract_geoid) as price_change,
        max(max(high_cost_rate)) over (partition by tract_geoid) as high_cost_rate,
        max(max(vacancy_rate)) over (partition by tract_geoid) as vacancy_rate
    from {{ ref('nsp_part_unemployment') }}
    group by tract_geoid, place_unemployment_rate, unemployment_rate
),

from_parts as (
    select * from by_rate
    qualify row_number() over (
        partition by tract_geoid order by persons desc, place_unemployment_rate asc, unemployment_rate asc
    ) = 1
),

listed as (
    select area_id as tract_geoid from hud
    union distinct
    select tract_geoid from {{ ref('nsp_tract_counts') }}
    where tract_geoid is not null
    union distinct
    select tract_geoid from from_parts
)

select
    listed.tract_geoid,
    hud.county_name,
    hud.households,
    {% for name in nsp_counts() -%}
        coalesce(counts.{{ name }}, hud.{{ name }}) as {{ name }},
    {% endfor -%}
    -- HUD's block-group file gives these two as rates alone.
    from_parts.high_cost_rate as given_high_cost_rate,
    from_parts.vacancy_rate as given_vacancy_rate,
    coalesce(county.raw_price_change, hud.price_change, from_parts.price_change, county.price_change) as price_change,
    coalesce(
        from_parts.place_unemployment_rate, county.raw_unemployment_rate,
        hud.unemployment_rate, from_parts.unemployment_rate, county.unemployment_rate
    ) as unemployment_rate
from listed
left join hud on listed.tract_geoid = hud.area_id
left join {{ ref('nsp_tract_counts') }} as counts on listed.tract_geoid = counts.tract_geoid
left join from_parts on listed.tract_geoid = from_parts.tract_geoid
left join {{ ref('nsp_county_predictors') }} as county on left(listed.tract_geoid, 5) = county.county_geoid
