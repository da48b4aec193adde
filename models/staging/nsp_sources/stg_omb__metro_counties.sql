with typed as (
    select
        file_name,
        area_type,
        {{ parse_code('cbsa_code', 5) }} as cbsa,
        {{ parse_code('division_code', 5) }} as division,
        coalesce(
            {{ parse_code('fips', 5) }},
            {{ parse_code('fips_state_code', 2) }} || {{ parse_code('fips_county_code', 3) }}
        ) as county_geoid
    from {{ source('nsp', 'metro_definitions') }}
),

-- A fixed-width list gives the type once, on the area's title line. Only metropolitan areas have divisions.
area_types as (
    select
        cbsa,
        case
            when bool_or(division is not null or regexp_matches(area_type, 'metropolitan|^metro$', 'i')) then true
            when bool_or(regexp_matches(area_type, 'micropolitan|^micro$', 'i')) then false
        end as is_metropolitan
    from typed
    group by cbsa
)

select
    typed.county_geoid,
    min(typed.cbsa) as cbsa_code,
    min(typed.division) as division_code,
    bool_or(area_types.is_metropolitan) as is_metropolitan,
    count(distinct typed.cbsa) > 1 or count(distinct typed.division) > 1 as is_disputed,
    string_agg(distinct typed.file_name, ' and ' order by typed.file_name) as file_name
from typed
inner join area_types on typed.cbsa = area_types.cbsa
where typed.county_geoid is not null
group by typed.county_geoid
