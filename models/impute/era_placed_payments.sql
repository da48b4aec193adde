{{ config(materialized='view') }}

with only_counties as (
    select
        grantee_id,
        {{ as_number('min(county_geoid)') }} as county_number
    from {{ ref('era_grantee_counties') }}
    -- The method places every state grantee's payments by ZIP, the District of Columbia's too.
    where grantee_level <> 'state'
    group by grantee_id
    having count(*) = 1
),

geocoded as (
    select {{ as_number('county_geoid') }} as county_number from {{ ref('counties') }}
),

submissions as (
    select
        listed.submission_id,
        only_counties.county_number
    from {{ ref('era_submissions') }} as listed
    left join only_counties on listed.grantee_id = only_counties.grantee_id
)

select
    payments.payment_id,
    payments.submission_id,
    payments.amount,
    payments.payment_date,
    payments.place_number,
    payments.subdivision_number,
    payments.address_key,
    payments.has_payee_type,
    payments.has_assistance_type,
    payments.has_unreadable_amount,
    payments.has_unreadable_date_of_payment,
    payments.address_status,
    payments.geocode_status,
    coalesce(geocoded.county_number, submissions.county_number, by_zip.county_number) as county_number,
    cast(case
        when geocoded.county_number is not null then 'geocode'
        when submissions.county_number is not null then 'grantee'
        when by_zip.is_only_county then 'zip'
        when not by_zip.is_only_county then 'zip_share'
    end as {{ county_source_type() }}) as county_source
from {{ ref('era_payments') }} as payments
inner join submissions on payments.submission_id = submissions.submission_id
-- A geocode that is no county of 2020, such as a Connecticut planning region, counts as missing.
left join geocoded on payments.geocoded_county = geocoded.county_number
left join {{ ref('era_zip_counties') }} as by_zip
    on payments.zip_number = by_zip.zip_number and payments.state_number = by_zip.state_number
