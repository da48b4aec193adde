with parts as (
    select
        *,
        -- The parts of a tract with nobody in it share equally.
        coalesce(
            coalesce(persons, 0) / nullif(sum(persons) over (partition by tract_geoid), 0),
            1 / count(*) over (partition by tract_geoid)
        ) as share_of_tract
    from {{ ref('nsp_part_unemployment') }}
),

shared_out as (
    select
        parts.county_geoid || parts.place_code as area_id,
        min(parts.placename) as place_name,
        min(parts.cdbg_id) as cdbg_id,
        min(parts.cdbgname) as cdbg_name,
        -- CDBG types 51 and 52 are entitlement cities, which HUD keys by their CDBG id.
        min(parts.cdbg_id) filter (where parts.cdbgtype in ('51', '52')) as countyplace,
        {% for name in nsp_counts() -%}
            {{ stable_sum('parts.share_of_tract * raw_counts.' ~ name) }} as raw_{{ name }},
            {{ stable_sum('parts.share_of_tract * tracts.' ~ name) }} as {{ name }},
        {% endfor -%}
        {{ stable_sum('parts.share_of_tract * tracts.households') }} as households,
        -- The rest of a county may hold towns with rates of their own. It takes the county's.
        case
            when count(parts.place_unemployment_rate) = count(*) and count(distinct parts.place_unemployment_rate) = 1
                then min(parts.place_unemployment_rate)
        end as raw_unemployment_rate,
        max(parts.unemployment_rate) as unemployment_rate,
        max(tracts.price_change) as price_change
    from parts
    inner join {{ ref('nsp_tract_predictors') }} as tracts on parts.tract_geoid = tracts.tract_geoid
    left join {{ ref('nsp_tract_counts') }} as raw_counts on parts.tract_geoid = raw_counts.tract_geoid
    group by parts.county_geoid, parts.place_code
),

hud as (
    select * from {{ ref('stg_hud__areas') }}
    where area_level = 'place'
)

select
    coalesce(hud.area_id, shared_out.area_id) as place_id,
    hud.county_name,
    coalesce(hud.countyplace, shared_out.countyplace, place_id) as countyplace,
    coalesce(hud.place_name, shared_out.place_name, bls_names.place_name) as place_name,
    coalesce(hud.cdbg_id, shared_out.cdbg_id) as cdbg_id,
    coalesce(hud.cdbg_name, shared_out.cdbg_name) as cdbg_name,
    coalesce(hud.households, round(shared_out.households)) as households,
    {% for name in nsp_counts() -%}
        coalesce(shared_out.raw_{{ name }}, hud.{{ name }}, shared_out.{{ name }}) as {{ name }},
    {% endfor -%}
    coalesce(county.raw_price_change, hud.price_change, shared_out.price_change, county.price_change) as price_change,
    coalesce(
        shared_out.raw_unemployment_rate, bls.unemployment_rate, county.raw_unemployment_rate,
        hud.unemployment_rate, shared_out.unemployment_rate, county.unemployment_rate
    ) as unemployment_rate
from shared_out
full join hud on shared_out.area_id = hud.area_id
left join {{ ref('nsp_county_predictors') }} as county
    on left(coalesce(hud.area_id, shared_out.area_id), 5) = county.county_geoid
left join {{ ref('stg_bls__unemployment') }} as bls on left(hud.area_id, 2) || right(hud.area_id, 5) = bls.area_id
left join {{ ref('stg_bls__place_names') }} as bls_names
    on left(shared_out.area_id, 2) || right(shared_out.area_id, 5) = bls_names.area_id
