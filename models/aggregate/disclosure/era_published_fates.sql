-- Most fates hold the same rows in both aggregations, so a fate is withheld in both.
with fates as (
    select
        *,
        bool_or(reason is not null) over (partition by vintage, fate) as is_risky
    from {{ ref('era_risky_fates') }}
),

-- The vintages' aggregated dollars add up to the cells, so a risky one takes the smallest other with it.
partners as (
    select first(vintage order by amount, vintage) filter (where not is_risky) as vintage
    from fates
    where fate = 'aggregated'
    group by aggregation
    having bool_or(is_risky)
),

spread as (
    select
        *,
        is_risky or (
            fate = 'aggregated' and coalesce(vintage in (select partners.vintage from partners), false)
        ) as is_hidden,
        {{ var('era_complementary_suppression') }}
        and vintage in (select grantees.vintage from {{ ref('era_risky_grantees') }} as grantees) as hides_a_grantee,
        -- era_grantee_quality sums the rows that reach the row checks.
        not starts_with(fate, 'duplicate')
        and fate not in ('not_a_payment', 'unknown_grantee', 'dropped_file', 'territory') as is_in_grantee_sums
    from fates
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
    where
        not is_hidden and vintage in (
            select exposed.vintage from spread as exposed
            where exposed.is_hidden or exposed.hides_a_grantee
        )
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
    spread.is_hidden or complements.fate is not null as is_withheld,
    {{ withheld('spread.amount', 'is_withheld') }} as amount
from spread
left join complements on spread.vintage = complements.vintage and spread.fate = complements.fate
