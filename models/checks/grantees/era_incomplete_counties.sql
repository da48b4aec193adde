with unloaded as (
    select
        vintages.vintage,
        vintages.program,
        vintages.priority,
        vintages.vintage in (select judged.vintage from {{ ref('era_vintage_thresholds') }} as judged) as is_judged
    from {{ ref('stg_corrections__vintages') }} as vintages
    anti join {{ ref('era_submissions') }} as submissions on vintages.vintage = submissions.vintage
    -- With no payments loaded, the authors' figures are shown. They had every vintage, so nothing is missing.
    where exists (select 1 from {{ ref('era_submissions') }}) and vintages.is_optional is not true
),

lacking as (
    select
        chosen.aggregation,
        chosen.grantee_id,
        unloaded.vintage
    from {{ ref('era_chosen_vintages') }} as chosen
    inner join unloaded on chosen.program = unloaded.program
    inner join {{ ref('era_verdicts') }} as verdicts
        on chosen.aggregation = verdicts.aggregation and chosen.grantee_id = verdicts.grantee_id
    where
        case
            -- The authors' released measures show whether the missing vintage would have been used.
            when unloaded.is_judged then chosen.vintage = unloaded.vintage and verdicts.is_included
            -- Without those measures, it might have been used, unless a preferred vintage passes.
            else (chosen.passes_quality and chosen.passes_spending and chosen.priority < unloaded.priority) is not true
        end
)

select
    lacking.aggregation,
    served.county_geoid,
    format(
        'Incomplete: a grantee that serves it may have payments in {}, which {} not loaded.',
        string_agg(distinct lacking.vintage, ', ' order by lacking.vintage),
        if(count(distinct lacking.vintage) = 1, 'is', 'are')
    ) as reason
from lacking
inner join {{ ref('era_grantee_counties') }} as served on lacking.grantee_id = served.grantee_id
where not {{ is_own_scope() }}
group by lacking.aggregation, served.county_geoid
union all
select
    aggregations.aggregation,
    counties.county_geoid,
    'Incomplete: it holds the loaded payments alone (era_scope is own), and is not the area''s whole spending.'
        as reason
from {{ ref('counties') }} as counties
cross join {{ ref('era_aggregations') }} as aggregations
where {{ is_own_scope() }}
