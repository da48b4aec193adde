{{ config(materialized='view') }}

with only_counties as (
    select
        grantee_id,
        min(county_geoid) as county_geoid
    from {{ ref('era_grantee_counties') }}
    -- The method places the payments of every state grantee by ZIP code, even those of the District of Columbia.
    where grantee_level <> 'state'
    group by grantee_id
    having count(*) = 1
),

by_grantee as (
    select
        submissions.submission_id,
        only_counties.county_geoid
    from {{ ref('era_submissions') }} as submissions
    left join only_counties on submissions.grantee_id = only_counties.grantee_id
)

select
    payments.*,  -- noqa: AM04
    coalesce(by_geocode.county_geoid, by_grantee.county_geoid, by_zip.county_geoid) as county_geoid,
    case
        when by_geocode.county_geoid is not null then {{ county_source('geocode') }}
        when by_grantee.county_geoid is not null then {{ county_source('grantee') }}
        when by_zip.is_only_county then {{ county_source('zip') }}
        when not by_zip.is_only_county then {{ county_source('zip_share') }}
    end as county_source,
    -- A tract's number means something only within the county that the geocode gave.
    case when by_geocode.county_geoid is not null then payments.geocoded_tract end as tract_number
-- Extra: era_payments_with_homes has the same rows, and adds a key for each payment's dwelling.
from {{ ref('era_payments_with_homes') if var('with_extras') else ref('era_payments') }} as payments
inner join by_grantee on payments.submission_id = by_grantee.submission_id
-- A geocoded county that is not a county of 2020, such as a Connecticut planning region, counts as missing.
left join {{ ref('counties') }} as by_geocode on payments.geocoded_county = cast(by_geocode.county_geoid as integer)
left join {{ ref('era_zip_counties') }} as by_zip
    on payments.zip5 = by_zip.zip5 and payments.state_code = by_zip.state_code
