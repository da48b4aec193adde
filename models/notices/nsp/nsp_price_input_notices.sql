-- The method's two indexes are 100 in the first quarter of 1995, and the non-metro one starts there.
with indexes as (
    select
        file_name,
        is_metro,
        if(is_metro, 'hpi_at_metro', 'hpi_at_nonmetro') as wanted,
        median(price_index) filter (where index_year = 1991 and index_quarter = 1) = 100 as is_based_on_1991,
        median(price_index) filter (where index_year = 1995 and index_quarter = 1) <> 100 as has_other_base,
        case
            when is_based_on_1991 and has_other_base then 'hpi.all_transactions'
            when max(index_quarter) > 4 then 'hpi.quarterly'
            when min(price_index) < 0 then 'hpi.levels'
            when not is_metro and 2 * count(area_code) < count(*) then 'hpi_nonmetro.states'
            when not is_metro and bool_or(area_code in (
                select urban.state_fips from {{ ref('nsp_urban_states') }} as urban
                where not urban.has_nonmetro_part
            )) then 'hpi_nonmetro.no_urban_state'
            when not is_metro and bool_or(index_year < 1995 and price_index is not null)
                then 'hpi_nonmetro.starts_in_1995'
            when has_other_base then 'hpi.base'
        end as broken
    from {{ ref('stg_fhfa__index_rows') }}
    group by file_name, is_metro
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
        -- Either file may cover only a few states. Only if they list different kinds of area will both have many areas
        -- that the other lacks.
        least(areas.unindexed, areas.unlisted) > greatest(areas.joined, {{ var('nsp_max_unlisted_areas') }})
            as is_foreign
    from areas
),

findings as (
    select {{ finding('broken', 'wanted') }} from indexes
    union all
    select {{ finding('hpi_metro.areas_are_metros', 'joined', 'list_name', file='index_name') }} from pairing
    where list_name is not null and index_name is not null and is_foreign
    union all
    select {{ finding(
        'hpi_metro.fits_definitions', 'unindexed', 'list_name', 'first_unindexed', file='index_name',
        areas='unindexed + joined'
    ) }}
    from pairing
    where list_name is not null and index_name is not null and not is_foreign and unindexed > 0
    union all
    select {{ finding(
        'metro_definitions.whole', file='pairing.list_name', counties='count(*)',
        first_code='min(counties.county_geoid)'
    ) }}
    from {{ ref('nsp_county_prices') }} as counties
    cross join pairing
    where counties.is_metropolitan is null and pairing.list_name is not null
    group by pairing.list_name
)

{{ notices_of('findings') }}
