with index_rows as (
    select
        index_rows.*,
        not urban.has_nonmetro_part and not index_rows.is_metro as is_urban_state
    from {{ ref('stg_fhfa__index_rows') }} as index_rows
    left join {{ ref('nsp_urban_states') }} as urban on index_rows.area_code = urban.state_fips
),

-- The method's two indexes are 100 in the first quarter of 1995, and the non-metro one starts there.
indexes as (
    select
        file_name,
        is_metro,
        min(index_year) filter (where price_index is not null) as first_year,
        median(price_index) filter (where index_year = 1991 and index_quarter = 1) = 100 as is_based_on_1991,
        median(price_index) filter (where index_year = 1995 and index_quarter = 1) <> 100 as has_other_base,
        bool_or(is_urban_state) as has_urban_state,
        2 * count(area_code) < count(*) as lacks_codes,
        max(index_quarter) > 4 as is_monthly,
        min(price_index) < 0 as has_negatives
    from index_rows
    group by file_name, is_metro
),

siblings as (
    select
        *,
        case
            when is_based_on_1991 and has_other_base
                then 'FHFA''s purchase-only or expanded-data index: it is 100 in 1991'
            when is_monthly then 'a monthly index'
            when has_negatives then 'a table of changes in price: some values are below zero'
            when is_metro then null
            when lacks_codes then 'an index for the nation or its regions: its areas are not states'
            when has_urban_state then 'an index for whole states: it has states with no non-metro part'
            when first_year < 1995 then 'an index for whole states: it starts before 1995'
        end as seems_to_be
    from indexes
),

areas as (
    select
        count(*) filter (where found_in = 'both') as joined,
        count(*) filter (where found_in = 'definitions') as unindexed,
        count(*) filter (where found_in = 'index') as unlisted,
        min(area_code) filter (where found_in = 'definitions') as first_unindexed
    from {{ ref('nsp_metro_areas') }}
),

pairing as (
    select
        areas.*,
        (select min(indexes.file_name) filter (where indexes.is_metro) from indexes) as index_name,
        (select min(members.file_name) from {{ ref('stg_omb__metro_counties') }} as members) as list_name,
        -- Either file may be cut to a few states. Only files of different things each have many areas to spare.
        least(areas.unindexed, areas.unlisted) > greatest(areas.joined, {{ var('nsp_max_unlisted_areas') }})
            as is_foreign
    from areas
),

found as (
    select
        if(seems_to_be is null, 'warning', 'error') as severity,
        file_name,
        case
            when seems_to_be is not null
                then format(
                    'seems to be {}. Get FHFA''s quarterly all-transactions index, {}.',
                    seems_to_be, if(is_metro, 'hpi_at_metro', 'hpi_at_nonmetro')
                )
            when has_other_base
                then 'is not 100 in the first quarter of 1995, as the method''s index is. It may be another index.'
        end as message
    from siblings
    union all
    select
        if(is_foreign, 'error', 'warning') as severity,
        index_name as file_name,
        case
            when is_foreign
                then format(
                    'only {:,} of its areas are in {}, so it seems to be an index of counties or ZIP codes. '
                    || 'Get hpi_at_metro.',
                    joined, list_name
                )
            when unindexed > 0
                then format(
                    'lacks {:,} of the {:,} metropolitan areas in {}, first {}. Their counties take HUD''s price '
                    || 'change, or have none. If they are many, get the definitions that this release follows.',
                    unindexed, unindexed + joined, list_name, first_unindexed
                )
        end as message
    from pairing
    where list_name is not null and index_name is not null
    union all
    select
        'warning' as severity,
        pairing.list_name as file_name,
        format(
            'does not show whether {:,} counties are metropolitan, first {}, so they take no non-metro index. '
            || 'It may be cut, lack the areas'' types, or have other codes, as Connecticut has from 2023.',
            count(*), min(counties.county_geoid)
        ) as message
    from {{ ref('nsp_county_prices') }} as counties
    cross join pairing
    where counties.is_metropolitan is null and pairing.list_name is not null
    group by pairing.list_name
)

select
    severity,
    'NSP' as method_name,
    cast(file_name as varchar) as file_name,
    message
from found
where message is not null
