select
    county_geoid,
    month_of_payment,
    cast(sum_assistance_amount as decimal(18, 2)) as sum_assistance_amount,
    unique_assisted_addresses,
    is_suppressed
from {{ ref('era_published_cells') }}
where origin = 'payments' and aggregation = 'county_month'
