{{ config(materialized='view') }}

-- One household may appear in several of a county's months. So the number of households in a county's suppressed cells
-- is only known to be at least that of the largest one.
with hidden as (
    select
        cells.aggregation,
        max(least(cells.unique_assisted_addresses, cells.least_homes)) as group_size
    from {{ ref('era_county_cells') }} as cells
    inner join {{ ref('era_published_cells') }} as published
        on
            cells.aggregation = published.aggregation
            and cells.county_geoid = published.county_geoid
            and cells.month_of_payment is not distinct from published.month_of_payment
    where published.origin = 'payments' and published.is_suppressed
    group by cells.aggregation, cells.county_geoid
),

hiding_few as (
    select aggregation
    from hidden
    group by aggregation
    having {{ has_too_few('sum(group_size)') }}
),

compared as (
    select
        *,
        max(row_count) over same_fate - min(row_count) over same_fate as row_difference,
        max(amount) over same_fate <> min(amount) over same_fate as amount_differs,
        row_difference > 0 or count(*) over same_fate = 1 as rows_differ
    from {{ ref('era_fate_totals') }}
    window same_fate as (partition by vintage, fate)
)

select
    aggregation,
    vintage,
    fate,
    row_count,
    amount,
    rows_differ,
    case
        when is_small then 'Its amount rests on too few addresses or homes.'
        when amount_differs and {{ has_too_few('row_difference') }}
            then 'Its amount less that of the other aggregation rests on too few payments.'
        when fate = 'aggregated' and aggregation in (select hiding_few.aggregation from hiding_few)
            then 'Its amount less the published cells gives suppressed cells of too few homes.'
        when
            fate = 'unknown_grantee' and vintage in (
                select unmatched.vintage from {{ ref('era_unknown_names') }} as unmatched
                where unmatched.is_withheld
            ) then 'Its amount less those of era_unmatched_names gives a name with too few homes.'
    end as reason
from compared
