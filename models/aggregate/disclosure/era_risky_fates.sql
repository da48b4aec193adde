with lone_cells as (
    select aggregation
    from {{ ref('era_published_cells') }}
    where origin = 'payments' and is_suppressed
    group by aggregation
    having count(*) = 1
),

judged as (
    select
        *,
        case
            when amount <> 0 and {{ has_too_few('bit_count(address_bits)') }}
                then 'Its amount may rest on too few addresses.'
            when fate = 'aggregated' and aggregation in (select lone_cells.aggregation from lone_cells)
                then 'One cell is suppressed, and this amount less the published cells gives it.'
        end as reason
    from {{ ref('era_fate_totals') }}
),

-- The two aggregations add up to the same dollars, as do the grantees' sums and the fates of the rows they kept.
-- So a fate is withheld in both, and with it the largest fate of kept rows, to leave more than one unknown.
spread as (
    select
        *,
        bool_or(reason is not null) over (partition by vintage, fate) as is_risky_fate,
        bool_or(reason is not null) over (partition by vintage)
        or vintage in (select grantees.vintage from {{ ref('era_risky_grantees') }} as grantees) as is_risky_vintage
    from judged
),

complements as (
    select
        vintage,
        first(fate order by starts_with(fate, 'duplicate'), amount desc, fate asc) as fate
    from spread
    where is_risky_vintage and not is_risky_fate
    group by vintage, aggregation
)

select
    aggregation,
    vintage,
    fate,
    reason
from spread
where is_risky_fate or (vintage, fate) in (select (complements.vintage, complements.fate) from complements)
