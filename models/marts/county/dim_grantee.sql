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
    count(served.county_geoid) as county_count
from {{ ref('era_recipients') }} as recipients
inner join {{ ref('states') }} as states on recipients.state_fips = states.state_fips
left join {{ ref('era_grantee_counties') }} as served on recipients.grantee_id = served.grantee_id
where recipients.grantee_level <> 'territory'
group by all
