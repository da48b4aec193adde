with grouped as (
    select
        file_name,
        loan_year,
        loan_type,
        action_taken,
        state_code,
        county_code,
        census_tract,
        count(*) as records,
        -- A spread of NA is below the reporting threshold.
        count(*) filter (where {{ parse_number('rate_spread') }} >= {{ var('nsp_high_cost_spread') }}) as high_cost,
        count(*) filter (where {{ is_unreadable('rate_spread', parse_number('rate_spread')) }}) as unreadable_spreads
    from {{ source('nsp', 'hmda_loans') }}
    group by file_name, loan_year, loan_type, action_taken, state_code, county_code, census_tract
),

typed as (
    select
        *,
        {{ parse_integer('loan_year') }} as year_number,
        {{ parse_integer('loan_type') }} = 1 and {{ parse_integer('action_taken') }} = 1 as is_counted,
        {{ parse_code('state_code', 2) }} || {{ parse_code('county_code', 3) }} as county_geoid,
        county_geoid || {{ parse_tract('census_tract') }} as tract_geoid
    from grouped
)

select
    file_name,
    year_number as loan_year,
    county_geoid,
    tract_geoid,
    coalesce(sum(records) filter (where is_counted), 0) as loans,
    coalesce(sum(high_cost) filter (where is_counted), 0) as high_cost_loans,
    sum(case when year_number is null or is_counted is null then records else unreadable_spreads end) as unreadable
from typed
group by file_name, year_number, county_geoid, tract_geoid
