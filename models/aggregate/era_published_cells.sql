select
    cells.* exclude (  -- noqa: AM04
        cells.sum_assistance_amount, cells.unique_assisted_addresses, cells.least_homes, cells.is_suppressed_by_authors
    ),
    {{ withheld('cells.sum_assistance_amount', 'cells.is_suppressed') }} as sum_assistance_amount,
    {{ withheld('cells.unique_assisted_addresses', 'cells.is_suppressed') }} as unique_assisted_addresses,
    gaps.reason is not null as is_incomplete,
    gaps.reason as incomplete_reason
-- Extra: era_protected_cells has the same cells, but may hide more of them.
from {{ ref('era_protected_cells') if var('with_extras') else ref('era_suppressed_cells') }} as cells
left join {{ ref('era_incomplete_counties') }} as gaps
    on cells.origin = 'payments' and cells.aggregation = gaps.aggregation and cells.county_geoid = gaps.county_geoid
