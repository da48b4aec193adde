with hud as (
    select * from {{ ref('stg_hud__areas') }}
    where area_level = 'county'
),

counts as (
    select
        county_geoid,
        {% for name in nsp_counts() %}
            sum({{ name }}) as {{ name }}{% if not loop.last %},{% endif %}
        {% endfor %}
    from {{ ref('nsp_tract_counts') }}
    group by county_geoid
),

unemployment as (
    select * from {{ ref('stg_bls__unemployment') }}
    where area_level = 'county'
),

listed as (
    select area_id as county_geoid from hud
    union distinct
    select county_geoid from counts
    union distinct
    select area_id as county_geoid from unemployment
    union distinct
    select county_geoid from {{ ref('stg_omb__metro_counties') }}
    union distinct
    select county_geoid from {{ ref('stg_hud__block_group_parts') }}
),

-- Its metropolitan division, else its metro area, else its state's non-metro part, which takes in micropolitan areas.
prices as (
    select
        listed.county_geoid,
        coalesce(divisions.price_change, metros.price_change, nonmetro.price_change) as price_change
    from listed
    left join {{ ref('stg_omb__metro_counties') }} as members on listed.county_geoid = members.county_geoid
    left join {{ ref('nsp_price_changes') }} as divisions on members.division_code = divisions.area_code
    left join {{ ref('nsp_price_changes') }} as metros on members.cbsa_code = metros.area_code
    left join {{ ref('nsp_price_changes') }} as nonmetro
        on
            left(listed.county_geoid, 2) = nonmetro.area_code
            -- Without the definitions and the metro index, every county would look non-metropolitan.
            and (select count(*) from {{ ref('stg_omb__metro_counties') }}) > 0
            and (
                members.cbsa_code is null
                or (select bool_or(loaded.is_metro) from {{ ref('nsp_price_changes') }} as loaded)
            )
)

select
    prices.county_geoid,
    hud.county_name,
    hud.households,
    {% for name in nsp_counts() -%}
        coalesce(counts.{{ name }}, hud.{{ name }}) as {{ name }},
    {% endfor -%}
    prices.price_change as raw_price_change,
    unemployment.unemployment_rate as raw_unemployment_rate,
    coalesce(prices.price_change, hud.price_change) as price_change,
    coalesce(unemployment.unemployment_rate, hud.unemployment_rate) as unemployment_rate
from prices
left join hud on prices.county_geoid = hud.area_id
left join counts on prices.county_geoid = counts.county_geoid
left join unemployment on prices.county_geoid = unemployment.area_id
