with whole_counties as (
    select
        recipients.grantee_id,
        recipients.grantee_level,
        counties.county_geoid,
        1 as share_of_county,
        case when recipients.grantee_level = 'county' then 1 end as share_of_grantee
    from {{ ref('era_recipients') }} as recipients
    inner join {{ ref('counties') }} as counties on recipients.state_fips = counties.state_fips
    where
        recipients.grantee_level = 'state'
        or (recipients.area_type = 'county' and recipients.area_code = counties.county_geoid)
),

cities as (
    select
        recipients.grantee_id,
        recipients.grantee_level,
        parts.county_geoid,
        parts.share_of_county,
        parts.share_of_area as share_of_grantee
    from {{ ref('era_recipients') }} as recipients
    inner join {{ ref('stg_geocorr__county_parts') }} as parts
        on
            recipients.state_fips = left(parts.county_geoid, 2)
            and recipients.area_type = parts.area_type
            and recipients.area_code = parts.area_code
)

select * from whole_counties
union all
select * from cities
