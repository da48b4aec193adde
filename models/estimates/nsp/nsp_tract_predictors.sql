with hud as (
    select * from {{ ref('stg_hud__areas') }}
    where area_level = 'tract'
),

-- If a tract's parts have different unemployment rates, it takes the rate that applies to the most residents.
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

hud_rates as (
    select
        coalesce(hud.area_id, from_parts.tract_geoid) as tract_geoid,
        {{ first_known('unemployment_rate', 'unemployment_source', {
            'hud.unemployment_rate': 'hud_tract', 'from_parts.unemployment_rate': 'hud_block_group',
        }) }}
    from hud
    full join from_parts on hud.area_id = from_parts.tract_geoid
),

listed as (
    select tract_geoid from hud_rates
    union distinct
    select tract_geoid from {{ ref('nsp_tract_counts') }}
    where tract_geoid is not null
)

select
    listed.tract_geoid,
    hud.county_name,
    hud.households,
    {{ first_known('loans', 'loans_source', {'counts.loans': 'hmda', 'hud.loans': 'hud_tract'}) }},
    coalesce(counts.high_cost_loans, hud.high_cost_loans) as high_cost_loans,
    {{ first_known('addresses', 'vacancy_source', {'counts.addresses': 'usps', 'hud.addresses': 'hud_tract'}) }},
    coalesce(counts.vacant_addresses, hud.vacant_addresses) as vacant_addresses,
    -- HUD's block-group file gives these two only as rates, with no counts.
    from_parts.high_cost_rate as given_high_cost_rate,
    from_parts.vacancy_rate as given_vacancy_rate,
    {{ first_known('price_change', 'price_change_source', {
        'county.raw_price_change': 'county.price_change_source',
        'hud.price_change': 'hud_tract',
        'from_parts.price_change': 'hud_block_group',
        'county.price_change': 'county.price_change_source',
    }) }},
    {{ first_known('unemployment_rate', 'unemployment_source', {
        'from_parts.place_unemployment_rate': 'bls_place',
        huds_place_rate('hud_rates'): 'hud_rates.unemployment_source',
        'county.raw_unemployment_rate': 'county.unemployment_source',
        'hud_rates.unemployment_rate': 'hud_rates.unemployment_source',
        'county.unemployment_rate': 'county.unemployment_source',
    }) }}
from listed
left join hud_rates on listed.tract_geoid = hud_rates.tract_geoid
left join hud on listed.tract_geoid = hud.area_id
left join {{ ref('nsp_tract_counts') }} as counts on listed.tract_geoid = counts.tract_geoid
left join from_parts on listed.tract_geoid = from_parts.tract_geoid
left join {{ ref('nsp_county_predictors') }} as county on left(listed.tract_geoid, 5) = county.county_geoid
