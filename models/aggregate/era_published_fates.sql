with fates as (
    select * from {{ ref('era_risky_fates') }}
),

-- 1. An amount that could reveal a small group is withheld in both aggregations, because most fates have the same rows
-- in both.
risky as (
    select distinct
        vintage,
        fate
    from fates
    where reason is not null
),

-- 2. The aggregated dollars of all vintages add up to the published cells, so a single withheld amount could be found
-- by subtraction. To prevent that, the smallest aggregated amount of the other vintages is withheld too.
partners as (
    select
        first(fates.vintage order by fates.amount, fates.vintage) filter (where risky.fate is null) as vintage,
        'aggregated' as fate
    from fates
    left join risky on fates.vintage = risky.vintage and fates.fate = risky.fate
    where fates.fate = 'aggregated'
    group by fates.aggregation
    having count(risky.fate) > 0
),

hidden as (
    select * from risky
    union distinct
    select * from partners
),

-- 3. A vintage's fates add up to the same dollars in both aggregations, and some of them add up to its grantees'
-- spending. Either sum would reveal a single withheld amount, whether a fate's or a grantee's. So one more fate is
-- withheld in each such vintage, chosen in the order below.
exposed_vintages as (
    select vintage from hidden
    {% if var('with_extras') %}
        -- Extra: vintages in which a grantee's spending is withheld.
        union distinct
        select vintage from {{ ref('era_risky_grantees') }}
        where {{ var('era_complementary_suppression') }}
    {% endif %}
),

complements as (
    select
        fates.vintage,
        fates.fate
    from fates
    semi join exposed_vintages on fates.vintage = exposed_vintages.vintage
    anti join hidden on fates.vintage = hidden.vintage and fates.fate = hidden.fate
    qualify row_number() over (
        partition by fates.vintage, fates.aggregation
        order by
            -- Prefer an amount that is not zero, because withholding zero would hide nothing.
            fates.amount <> 0 desc,
            -- Prefer a fate that is part of the grantees' spending: one whose rows reach the row checks.
            not starts_with(fates.fate, 'duplicate')
            and fates.fate not in ('not_a_payment', 'unknown_grantee', 'dropped_file', 'territory') desc,
            -- Prefer a fate whose rows differ between the aggregations, or it would cancel out of their difference.
            fates.rows_differ desc,
            -- Avoid the aggregated dollars, which can be worked out from the published cells.
            fates.fate <> 'aggregated' desc,
            -- Prefer the smallest amount, so that the least information is lost.
            abs(fates.amount) asc,
            fates.fate asc
    ) = 1
),

withheld_fates as (
    select * from hidden
    union distinct
    select * from complements
)

select
    fates.aggregation,
    fates.vintage,
    fates.fate,
    fates.row_count,
    fates.reason,
    withheld_fates.fate is not null as is_withheld,
    {{ withheld('fates.amount', 'is_withheld') }} as amount
from fates
left join withheld_fates on fates.vintage = withheld_fates.vintage and fates.fate = withheld_fates.fate
