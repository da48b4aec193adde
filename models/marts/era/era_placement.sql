select
    vintage,
    payment_rows,
    rows_without_geocode,
    rows_from_census,
    geocode_rows,
    unused_geocode_rows,
    placed_by_geocode,
    placed_by_grantee,
    placed_by_zip,
    placed_by_zip_share,
    not_placed
from {{ ref('era_placement_counts') }}
