with shared as (
    select across_grantees_key
    from {{ ref('era_repeated_payments') }}
    group by across_grantees_key
    having min(grantee_number) <> max(grantee_number)
),

claims as (
    select
        repeats.across_grantees_key,
        submissions.vintage,
        submissions.grantee_id,
        submissions.grantee_number,
        counties.county_geoid as geocoded_county,
        zip_counties.county_geoid as zip_county,
        states.state_fips,
        payments.geocoded_place,
        payments.geocoded_subdivision,
        payments.payment_id
    from {{ ref('era_repeated_payments') }} as repeats
    semi join shared on repeats.across_grantees_key = shared.across_grantees_key
    inner join {{ ref('era_payments') }} as payments on repeats.payment_id = payments.payment_id
    inner join {{ ref('era_submissions') }} as submissions on payments.submission_id = submissions.submission_id
    left join {{ ref('counties') }} as counties on payments.geocoded_county = cast(counties.county_geoid as integer)
    left join {{ ref('era_zip_counties') }} as zip_counties
        on payments.zip5 = zip_counties.zip5 and payments.state_code = zip_counties.state_code
    left join {{ ref('states') }} as states on payments.state_code = states.state_code
),

-- The geocode of any copy locates the payment. The grantee's county is not imputed here, because the question is which
-- grantee made the payment.
located as (
    select
        across_grantees_key,
        coalesce(arg_min(geocoded_county, payment_id), min(zip_county)) as county_geoid,
        coalesce(left(county_geoid, 2), min(state_fips)) as state_fips,
        arg_min(geocoded_place, payment_id) as geocoded_place,
        arg_min(geocoded_subdivision, payment_id) as geocoded_subdivision
    from claims
    group by across_grantees_key
)

select distinct
    claims.across_grantees_key,
    claims.vintage,
    claims.grantee_id,
    claims.grantee_number,
    coalesce(located.state_fips = recipients.state_fips, true)
    and (located.county_geoid is null or {{ is_inside('located', 'recipients', 'served.grantee_id is not null') }})
        as could_lie_inside
from claims
inner join located on claims.across_grantees_key = located.across_grantees_key
inner join {{ ref('era_recipients') }} as recipients on claims.grantee_id = recipients.grantee_id
left join {{ ref('era_grantee_counties') }} as served
    on claims.grantee_id = served.grantee_id and located.county_geoid = served.county_geoid
