with sealed as (
    select
        file_name,
        site,
        period_start,
        sum(filings) as filings
    from {{ ref('stg_filings__counts') }}
    where area_level = 'sealed'
    group by all
),

months as (
    select
        sites.source,
        sites.file_name,
        sites.site,
        sites.county_geoid,
        sites.is_only_county,
        sites.is_unconfirmed,
        counts.is_synthetic,
        counts.period_start as month_start,
        -- A sealed case has no tract, so its county is known only where the site lies in one.
        cast(sum(counts.filings) + coalesce(max(sealed.filings), 0) as bigint) as filings,
        max(counts.renter_households) as renter_households
    from {{ ref('stg_filings__counts') }} as counts
    inner join {{ ref('stg_filings__sites') }} as sites
        on
            counts.file_name = sites.file_name
            and counts.site = sites.site
            and counts.area_level = sites.area_level
            and left(counts.geoid, 5) = sites.county_geoid
    semi join {{ ref('counties') }} as counties on sites.county_geoid = counties.county_geoid
    left join sealed
        on
            sites.is_only_county
            and counts.file_name = sealed.file_name
            and counts.site = sealed.site
            and counts.period_start = sealed.period_start
    where sites.partial_reason is null
    group by
        sites.source, sites.file_name, sites.site, sites.area_level, sites.county_geoid, sites.is_only_county,
        sites.is_unconfirmed, counts.is_synthetic, counts.period_start
    -- A tract with no count is unknown, and not zero. So then is its county.
    having count(counts.filings) = max(sites.area_count)
),

releases as (
    select
        *,
        max(month_start) over (partition by file_name, site, county_geoid) as release_end
    from months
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

-- Two publishers count the same cases, so a county takes one: that with a whole year, and then the more recent.
chosen as (
    select
        county_geoid,
        source
    from newest
    group by county_geoid, source
    qualify row_number() over (
        partition by county_geoid
        order by
            count(*) filter (where months_before_last between 1 and 12 and not is_provisional) = 12 desc,
            max(month_start) desc, count(*) desc, source asc
    ) = 1
)

select
    newest.county_geoid,
    newest.month_start,
    newest.filings,
    newest.source,
    newest.is_provisional,
    newest.is_synthetic,
    newest.renter_households,
    newest.is_unconfirmed
from newest
semi join chosen on newest.county_geoid = chosen.county_geoid and newest.source = chosen.source
