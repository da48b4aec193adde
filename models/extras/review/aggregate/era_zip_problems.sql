{{ config(enabled=var('with_extras'), materialized='view') }}

with zips as (
    select
        crosswalk.zip5,
        list(crosswalk.state_code) as state_codes,
        list(crosswalk.county_geoid) as county_geoids
    from {{ ref('stg_hud__zip_counties') }} as crosswalk
    semi join {{ ref('counties') }} as counties on crosswalk.county_geoid = counties.county_geoid
    group by crosswalk.zip5
),

judged as (
    select
        placed.payment_id,
        case
            when placed.county_source = 'grantee' and states.state_fips <> left(placed.county_geoid, 2)
                then 'state_elsewhere'
            when placed.county_source = 'grantee'
                then if(not list_contains(zips.county_geoids, placed.county_geoid), 'zip_elsewhere', null)
            when contains(payments.unreadable_columns, 'Zip5') then 'zip_unreadable'
            when payments.zip5 is null then 'zip_missing'
            when zips.zip5 is null then 'zip_unknown'
            when payments.state_code is null then 'state_missing'
            when not list_contains(zips.state_codes, payments.state_code) then 'state_differs'
            else 'zip_divided'
        end as problem_id
    from {{ ref('era_checked_payments') }} as placed
    inner join {{ ref('era_payments') }} as payments on placed.payment_id = payments.payment_id
    left join zips on payments.zip5 = zips.zip5
    left join {{ ref('states') }} as states on payments.state_code = states.state_code
    where placed.county_source is null or placed.county_source = 'grantee'
)

select * from judged
where problem_id is not null
