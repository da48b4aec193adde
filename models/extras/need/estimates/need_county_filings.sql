{{ config(enabled=var('with_extras')) }}

with releases as (
    select
        *,
        max(month_start) over (partition by file_name, site, county_geoid) as release_end
    from {{ ref('need_judged_months') }}
),

-- A publisher's later release revises its earlier ones.
newest as (
    select
        *,
        month_start = release_end as is_provisional,
        date_diff('month', month_start, max(release_end) over (partition by source, county_geoid)) as months_before_last
    from releases
    qualify row_number() over (
        partition by source, county_geoid, month_start
        order by release_end desc, is_only_county desc, file_name asc, site asc, filings desc
    ) = 1
),

-- If a state is undercounted, so is each of its counties. If only some of its counties are covered, those are complete.
known as (
    select
        series.source,
        series.county_geoid,
        min(areas.reason) as reason,
        bool_or(areas.kind is distinct from 'undercount') as is_partial
    from newest as series
    inner join {{ ref('need_partial_areas') }} as areas
        on series.source = areas.source and left(series.county_geoid, 2) = left(areas.geoid, 2)
    where areas.geoid = series.county_geoid or (length(areas.geoid) = 2 and areas.kind = 'undercount')
    group by all
),

-- Two publishers count the same cases, so a county takes one. We prefer 12 full months, then cover of the whole county,
-- then the more recent, and then the larger count, because each large error that we saw was an undercount.
chosen as (
    select
        newest.county_geoid,
        newest.source,
        min(known.reason) as known_reason,
        list(newest.filings) filter (where newest.months_before_last between 1 and 12 and not newest.is_provisional)
            as last_year
    from newest
    left join known on newest.source = known.source and newest.county_geoid = known.county_geoid
    group by newest.county_geoid, newest.source
    qualify row_number() over (
        partition by newest.county_geoid
        order by
            coalesce(len(last_year), 0) = 12 desc, coalesce(bool_or(known.is_partial), false) asc,
            max(newest.month_start) desc, list_sum(last_year) desc, count(*) desc, newest.source asc
    ) = 1
)

select
    newest.county_geoid,
    newest.month_start,
    newest.filings,
    newest.source,
    newest.is_provisional,
    newest.is_synthetic,
    newest.is_omitted,
    newest.renter_households,
    newest.is_unconfirmed,
    nullif(concat_ws(
        ' ',
        chosen.known_reason,
        if(newest.lacks_sealed_cases, 'The Eviction Tracking System gives no county for its sealed cases.', null),
        case
            when newest.may_have_failed and not newest.is_provisional
                then format(
                    '{} has far fewer cases than usual, so its collection may have failed.',
                    strftime(newest.month_start, '%B %Y')
                )
        end
    ), '') as filings_caveat,
    filings_caveat is not null as is_lower_bound
from newest
inner join chosen on newest.county_geoid = chosen.county_geoid and newest.source = chosen.source
