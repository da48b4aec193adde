-- Most fates hold the same rows in both aggregations, so a fate is withheld in both.
with spread as (
    select
        *,
        bool_or(reason is not null) over (partition by vintage, fate) as is_risky,
        bool_or(reason is not null) over (partition by vintage) or (
            {{ var('era_complementary_suppression') }}
            and vintage in (select grantees.vintage from {{ ref('era_risky_grantees') }} as grantees)
        ) as needs_complement,
        -- era_grantee_quality sums the rows that reach the row checks.
        not starts_with(fate, 'duplicate')
        and fate not in ('not_a_payment', 'unknown_grantee', 'dropped_file', 'territory') as is_in_grantee_sums
    from {{ ref('era_risky_fates') }}
),

-- The two aggregations add up to the same dollars, as do the grantees' sums and the fates of their rows. So a large
-- fate goes too: by preference one that is an unknown in both of those sums, and that the cells do not give back.
candidates as (
    select
        vintage,
        first(
            fate order by
                amount <> 0 desc, is_in_grantee_sums desc, rows_differ desc, fate = 'aggregated' asc,
                abs(amount) asc, fate asc
        ) as fate
    from spread
    where needs_complement and not is_risky
    group by vintage, aggregation
),

complements as (
    select distinct * from candidates
)

select
    spread.aggregation,
    spread.vintage,
    spread.fate,
    spread.row_count,
    spread.reason,
    spread.is_risky or complements.fate is not null as is_withheld,
    {{ withheld('spread.amount', 'is_withheld') }} as amount
from spread
left join complements on spread.vintage = complements.vintage and spread.fate = complements.fate
