with shared as (
    select fingerprint
    from {{ ref('era_repeated_payments') }}
    group by fingerprint
    having min(grantee_number) <> max(grantee_number)
),

claims as (
    select
        payments.fingerprint,
        submissions.vintage,
        submissions.grantee_id,
        submissions.grantee_number,
        {{ as_number('counties.county_geoid') }} as geocoded_county,
        zip_counties.county_number as zip_county,
        payments.state_number,
        payments.place_number,
        payments.subdivision_number,
        payments.payment_id
    from {{ ref('era_payments') }} as payments
    semi join shared on payments.fingerprint = shared.fingerprint
    inner join {{ ref('era_repeated_payments') }} as repeats on payments.payment_id = repeats.payment_id
    inner join {{ ref('era_submissions') }} as submissions on payments.submission_id = submissions.submission_id
    left join {{ ref('counties') }} as counties on payments.geocoded_county = {{ as_number('counties.county_geoid') }}
    left join {{ ref('era_zip_counties') }} as zip_counties
        on payments.zip_number = zip_counties.zip_number and payments.state_number = zip_counties.state_number
),

-- Any copy's geocode places the payment. The grantee's own county is no evidence here.
located as (
    select
        fingerprint,
        coalesce(arg_min(geocoded_county, payment_id), min(zip_county)) as county_number,
        coalesce(county_number // 1000, min(state_number)) as state_number,
        arg_min(place_number, payment_id) as place_number,
        arg_min(subdivision_number, payment_id) as subdivision_number
    from claims
    group by fingerprint
)

select distinct
    claims.fingerprint,
    claims.vintage,
    claims.grantee_id,
    claims.grantee_number,
    coalesce(located.state_number = {{ as_number('recipients.state_fips') }}, true)
    and (located.county_number is null or {{ is_inside('located', 'recipients', 'served.grantee_id is not null') }})
        as could_lie_inside
from claims
inner join located on claims.fingerprint = located.fingerprint
inner join {{ ref('era_recipients') }} as recipients on claims.grantee_id = recipients.grantee_id
left join {{ ref('era_grantee_counties') }} as served
    on claims.grantee_id = served.grantee_id and located.county_number = {{ as_number('served.county_geoid') }}
