with worded as (
    select
        listed.*,
        states.state_name,
        states.state_code,
        states.is_territory,
        {{ name_words('listed.recipient_name') }} as words
    from {{ ref('stg_nlihc__grantees') }} as listed
    inner join {{ ref('states') }} as states on listed.state_fips = states.state_fips
),

named as (
    select
        worded.program,
        worded.application_number,
        worded.recipient_name,
        worded.state_fips,
        equivalents.county_geoid as seeded_county,
        case
            when worded.is_territory then 'territory'
            when worded.listed_level = 'state' then 'state'
            when equivalents.county_geoid is not null then 'county'
            when regexp_matches(worded.words, '\b(county|parish)\b') then 'county'
            else coalesce({{ name_level('worded.words') }}, worded.listed_level)
        end as grantee_level,
        regexp_matches(worded.words, '\btown\b') as is_town,
        {{ name_core('worded.words', 'worded.state_name', 'worded.state_code') }} as core
    from worded
    left join {{ ref('era_county_equivalents') }} as equivalents
        on worded.application_number in (equivalents.era1_id, equivalents.era2_id)
),

areas as (
    select
        'county' as area_type,
        state_fips,
        county_geoid as area_code,
        county_name as area_name,
        0 as population
    from {{ ref('counties') }}
    -- An independent city shares its name with a county: Baltimore, St. Louis.
    where county_name not like '% city'
    union all
    select
        area_type,
        left(county_geoid, 2) as state_fips,
        area_code,
        area_name,
        sum(population) as population
    from {{ ref('stg_geocorr__county_parts') }}
    group by all
),

area_cores as (
    select
        *,
        {{ name_core(name_words('area_name')) }} as core
    from areas
)

select
    named.program,
    named.application_number,
    named.recipient_name,
    named.core,
    named.state_fips,
    named.grantee_level,
    case when named.seeded_county is not null then 'county' else area_cores.area_type end as area_type,
    coalesce(named.seeded_county, area_cores.area_code) as area_code
from named
left join area_cores
    on
        named.state_fips = area_cores.state_fips
        and named.core = area_cores.core
        and case area_cores.area_type
            when 'county' then named.grantee_level = 'county'
            when 'place' then named.grantee_level = 'city'
            when 'subdivision' then named.grantee_level = 'city' and named.is_town
        end
-- If several places share the name, the grantee is the largest, because only areas of 200,000 people or more could
-- apply.
qualify row_number() over (
    partition by named.application_number
    order by area_cores.population desc, area_cores.area_type asc, area_cores.area_code asc, named.recipient_name asc
) = 1
