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
),

released as (
    select * from {{ ref('stg_released__counties') }}
    where not exists (select 1 from {{ ref('era_submissions') }})
),

-- Other thresholds can cover a county that the authors' release does not list. It had no payments only if the authors
-- covered it too: that is, if the release has its state, and it has no local grantee that they might have left out.
left_out as (
    select
        screened.aggregation,
        screened.county_geoid
    from {{ ref('era_screened_counties') }} as screened
    anti join released as listed
        on screened.aggregation = listed.aggregation and screened.county_geoid = listed.county_geoid
    where
        screened.is_covered
        and screened.aggregation in (select released.aggregation from released)
        and (
            (screened.aggregation, left(screened.county_geoid, 2))
            not in (select (released.aggregation, left(released.county_geoid, 2)) from released)
            or screened.county_geoid in (
                select served.county_geoid from {{ ref('era_grantee_counties') }} as served
                where served.grantee_level <> 'state'
            )
        )
)

select
    lacking.aggregation,
    served.county_geoid,
    false as is_left_out,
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
    false as is_left_out,
    'Incomplete: it holds the loaded payments alone (era_scope is own), and is not the area''s whole spending.'
        as reason
from {{ ref('counties') }} as counties
cross join {{ ref('era_aggregations') }} as aggregations
where {{ is_own_scope() }}
union all
select
    aggregation,
    county_geoid,
    true as is_left_out,
    'Unknown: this build''s thresholds cover the county, but the authors left it out of their release.' as reason
from left_out
where not {{ is_own_scope() }}
