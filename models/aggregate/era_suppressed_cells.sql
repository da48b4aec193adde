{{ config(materialized='view') }}

select
    *,  -- noqa: AM04
    case
        when unique_assisted_addresses < {{ var('era_min_addresses') }} then true
        -- The authors' release has no figures for the cells that they suppressed.
        when is_suppressed_by_authors then true
        -- A build of your own payments is not the published method, and also needs enough distinct households.
        when {{ is_own_scope() }} and least_homes < {{ var('era_min_addresses') }} then true
        else false
    end as is_suppressed
from {{ ref('era_available_cells') }}
