with typed as (
    select
        totals.file_name,
        totals.source_row,
        states.state_fips,
        {{ parse_number('totals.foreclosure_starts') }} as foreclosure_starts,
        {{ parse_number('totals.mortgages') }} as given_mortgages,
        {{ parse_number('totals.owner_mortgages') }} as owner_mortgages,
        {{ rate_in_points('totals.investor_share', "'fraction'") }} / 100 as investor_fraction
    from {{ source('nsp', 'nsp_state_totals') }} as totals
    left join {{ ref('states') }} as states on {{ is_state('totals.state') }}
)

select
    *,
    -- Investors hold a share of all mortgages, and owners the rest.
    coalesce(given_mortgages, case when investor_fraction < 1 then owner_mortgages / (1 - investor_fraction) end)
        as mortgages
from typed
