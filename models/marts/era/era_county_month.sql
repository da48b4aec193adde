select
    county_geoid,
    month_of_payment,
    cast(sum_assistance_amount as decimal(18, 2)) as sum_assistance_amount,
    unique_assisted_addresses,
    is_suppressed,
    origin,
    is_incomplete,
    incomplete_reason
from {{ ref('era_published_cells') }}
where is_in_use and aggregation = 'county_month'
