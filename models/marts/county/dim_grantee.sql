with own_programs as (
    select distinct files.stated_id
    from {{ ref('stg_phpdf__files') }} as files
    inner join {{ ref('stg_corrections__vintages') }} as vintages on files.vintage = vintages.vintage
    where not vintages.is_era and {{ is_own_scope() }}
)

select
    recipients.grantee_id,
    recipients.grantee_name,
    recipients.grantee_level,
    recipients.state_fips,
    states.state_code,
    recipients.era1_id,
    recipients.era2_id,
    recipients.takes_part_in_era1,
    recipients.takes_part_in_era2,
    if(recipients.area_type = 'county', recipients.area_code, concat(recipients.state_fips, recipients.area_code))
        as jurisdiction_geoid,
    count(distinct served.county_geoid) as county_count,
    count(own_programs.stated_id) > 0 as has_own_program
from {{ ref('era_recipients') }} as recipients
inner join {{ ref('states') }} as states on recipients.state_fips = states.state_fips
left join {{ ref('era_grantee_counties') }} as served on recipients.grantee_id = served.grantee_id
left join own_programs on {{ is_grantee('own_programs.stated_id') }}
where recipients.grantee_level <> 'territory'
group by all
