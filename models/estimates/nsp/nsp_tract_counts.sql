with counts as (
    select
        loans.county_geoid,
        loans.tract_geoid,
        loans.loans,
        loans.high_cost_loans
    from {{ ref('nsp_loan_counts') }} as loans
    inner join {{ ref('nsp_county_counts') }} as counties on loans.county_geoid = counties.county_geoid
    where counties.is_hmda_used
    union all by name
    select
        left(tract_geoid, 5) as county_geoid,
        tract_geoid,
        addresses,
        vacant_addresses
    from {{ ref('stg_usps__vacancy') }}
    where addresses is not null and vacant_addresses is not null
)

select
    county_geoid,
    tract_geoid,
    sum(loans) as loans,
    sum(high_cost_loans) as high_cost_loans,
    sum(addresses) as addresses,
    sum(vacant_addresses) as vacant_addresses
from counts
group by county_geoid, tract_geoid
