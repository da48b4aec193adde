with counts as (
    select
        county_geoid,
        tract_geoid,
        loans,
        high_cost_loans
    from {{ ref('stg_hmda__loan_counts') }}
    where
        county_geoid is not null
        and loan_year between {{ var('nsp_first_loan_year') }} and {{ var('nsp_last_loan_year') }}
    union all by name
    select
        left(tract_geoid, 5) as county_geoid,
        tract_geoid,
        addresses,
        vacant_addresses
    from {{ ref('stg_usps__vacancy') }}
)

select
    county_geoid,
    tract_geoid,
    cast(sum(loans) as double) as loans,
    cast(sum(high_cost_loans) as double) as high_cost_loans,
    sum(addresses) as addresses,
    sum(vacant_addresses) as vacant_addresses
from counts
group by county_geoid, tract_geoid
