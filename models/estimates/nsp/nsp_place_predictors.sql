with parts as (
    select
        *,
        -- If a tract has no residents, its parts get equal shares.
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
        {{ stable_sum('parts.share_of_tract * tracts.loans') }} as loans,
        {{ stable_sum('parts.share_of_tract * tracts.high_cost_loans') }} as high_cost_loans,
        {{ stable_sum('parts.share_of_tract * tracts.addresses') }} as addresses,
        {{ stable_sum('parts.share_of_tract * tracts.vacant_addresses') }} as vacant_addresses,
        string_agg(distinct tracts.loans_source, ', ' order by tracts.loans_source) as loans_source,
        string_agg(distinct tracts.vacancy_source, ', ' order by tracts.vacancy_source) as vacancy_source,
        -- A tract may have no loans, so one tract with HMDA loans is enough. Every tract has addresses, so all must
        -- have USPS counts.
        bool_or(tracts.loans_source = 'hmda') as has_hmda,
        bool_and(tracts.vacancy_source is not distinct from 'usps') as has_usps,
        {{ stable_sum('parts.share_of_tract * tracts.households') }} as households,
        -- A place's rate is used only if all of its parts have the same one. The rest of a county may hold towns with
        -- different rates, and then takes the county's.
        case
            when count(parts.place_unemployment_rate) = count(*) and count(distinct parts.place_unemployment_rate) = 1
                then min(parts.place_unemployment_rate)
        end as raw_unemployment_rate,
        max(parts.unemployment_rate) as unemployment_rate,
        max(tracts.price_change) as price_change,
        first(tracts.price_change_source order by tracts.price_change desc, tracts.tract_geoid asc)
            as price_change_source
    from parts
    inner join {{ ref('nsp_tract_predictors') }} as tracts on parts.tract_geoid = tracts.tract_geoid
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
    {{ first_known('households', 'households_source', {
        'hud.households': 'hud_place', 'round(shared_out.households)': 'hud_tract',
    }) }},
    -- HUD's published counts for the place are used, unless the agency's files give new ones for its tracts.
    hud.loans is not null and shared_out.has_hmda is not true as has_huds_loans,
    if(has_huds_loans, 'hud_place', shared_out.loans_source) as loans_source,
    if(has_huds_loans, hud.loans, shared_out.loans) as loans,
    if(has_huds_loans, hud.high_cost_loans, shared_out.high_cost_loans) as high_cost_loans,
    hud.addresses is not null and shared_out.has_usps is not true as has_huds_addresses,
    if(has_huds_addresses, 'hud_place', shared_out.vacancy_source) as vacancy_source,
    if(has_huds_addresses, hud.addresses, shared_out.addresses) as addresses,
    if(has_huds_addresses, hud.vacant_addresses, shared_out.vacant_addresses) as vacant_addresses,
    {{ first_known('price_change', 'price_change_source', {
        'county.raw_price_change': 'county.price_change_source',
        'hud.price_change': 'hud_place',
        'shared_out.price_change': 'shared_out.price_change_source',
        'county.price_change': 'county.price_change_source',
    }) }},
    {{ first_known('unemployment_rate', 'unemployment_source', {
        'shared_out.raw_unemployment_rate': 'bls_place',
        'bls.unemployment_rate': 'bls_place',
        huds_place_rate('hud'): 'hud_place',
        huds_place_rate('parts_alone'): 'hud_block_group',
        'county.raw_unemployment_rate': 'county.unemployment_source',
        'hud.unemployment_rate': 'hud_place',
        'shared_out.unemployment_rate': 'hud_block_group',
        'county.unemployment_rate': 'county.unemployment_source',
    }) }}
from shared_out
full join hud on shared_out.area_id = hud.area_id
left join shared_out as parts_alone on shared_out.area_id = parts_alone.area_id and hud.unemployment_rate is null
left join {{ ref('nsp_county_predictors') }} as county
    on left(coalesce(hud.area_id, shared_out.area_id), 5) = county.county_geoid
left join {{ ref('stg_bls__unemployment') }} as bls on left(hud.area_id, 2) || right(hud.area_id, 5) = bls.area_id
left join {{ ref('stg_bls__place_names') }} as bls_names
    on left(shared_out.area_id, 2) || right(shared_out.area_id, 5) = bls_names.area_id
