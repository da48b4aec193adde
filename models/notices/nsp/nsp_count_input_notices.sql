with hud_areas as (
    select
        file_name,
        price_change,
        high_cost_loans > loans or vacant_addresses > addresses as exceeds_whole,
        high_cost_loans % 1 <> 0 and high_cost_loans < 1 as is_share
    from {{ ref('stg_hud__areas') }}
    union all
    select
        file_name,
        price_change,
        persons_under_120_ami > persons as exceeds_whole,
        persons_under_120_ami % 1 <> 0 and persons_under_120_ami < 1 as is_share
    from {{ ref('stg_hud__block_group_parts') }}
),

counted as (
    select * from hud_areas
    union all by name
    select
        file_name,
        addresses < 0 or vacant_addresses > addresses as exceeds_whole,
        vacant_addresses % 1 <> 0 and vacant_addresses < 1 as is_share
    from {{ ref('stg_usps__vacancy') }}
),

files as (
    select
        file_name,
        count(*) as areas,
        count(*) filter (where exceeds_whole) as exceeding,
        count(*) filter (where is_share) as fractional,
        count(*) filter (where price_change > 0) as risen,
        count(*) filter (where price_change < 0) as fallen
    from counted
    group by file_name
),

hud_sums as (
    select
        area_level,
        left(area_id, 5) as county_geoid,
        min(file_name) as file_name,
        sum(loans) as loans,
        -- A place's loans are rounded shares of its tracts'.
        count(*) as rounding
    from {{ ref('stg_hud__areas') }}
    group by county_geoid, area_level
),

found as (
    select
        'error' as severity,
        file_name,
        case
            when 2 * exceeding > areas
                then 'in most rows a part exceeds its total, so columns seem to be swapped. Get the file again.'
            when 2 * fractional > areas
                then 'seems to hold shares where it should hold counts. Get the file as its agency gives it.'
            when fallen = 0 and risen >= {{ var('nsp_min_areas_to_judge') }}
                then 'its price changes are never below zero, so they seem to be sizes of falls. Give falls a minus.'
        end as message
    from files
    where areas >= {{ var('nsp_min_areas_to_judge') }}
    union all
    select
        'warning' as severity,
        file_name,
        format('{:,} areas have a price change above zero. It counts as zero.', risen) as message
    from files
    where risen > 0
    union all
    select
        'warning' as severity,
        parts.file_name,
        format(
            'in {:,} counties its loans add up to more than the county has in {}. First: {}.',
            count(*), min(counties.file_name), min(parts.county_geoid)
        ) as message
    from hud_sums as parts
    inner join hud_sums as counties on parts.county_geoid = counties.county_geoid and counties.area_level = 'county'
    where parts.loans > counties.loans + parts.rounding
    group by parts.file_name
)

select
    severity,
    'NSP' as method_name,
    cast(file_name as varchar) as file_name,
    message
from found
where message is not null
