{{ config(materialized='view') }}

select distinct
    payments.address_line_1 as street,
    coalesce(payments.city_name, '') as city,
    coalesce(payments.state_code, '') as state_code,
    coalesce(payments.zip_code, '') as zip5
from {{ ref('era_geocoded_payments') }} as payments
inner join {{ ref('era_submissions') }} as submissions on payments.submission_id = submissions.submission_id
where
    payments.geocode_id is null
    and not payments.has_census_geocode
    and payments.address_line_1 is not null
    and not payments.is_boilerplate
    and (submissions.fate is null or submissions.fate in ('unknown_grantee', 'grantee_not_included'))
