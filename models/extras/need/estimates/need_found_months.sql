{{ config(enabled=var('with_extras')) }}

with site_months as (
    select
        file_name,
        site,
        period_start,
        coalesce(sum(filings) filter (where area_level = 'sealed'), 0) as sealed,
        sum(filings) as all_filings,
        date_diff('month', period_start, max(period_start) over (partition by file_name, site)) as months_before_last
    from {{ ref('stg_filings__counts') }}
    group by file_name, site, period_start
),

-- The share of sealed cases is by year, counted back from the last month. That month takes the year before's share.
sealed as (
    select
        *,
        sum(sealed) filter (where months_before_last > 0) over same_year
        / sum(all_filings) filter (where months_before_last > 0) over same_year as sealed_share
    from site_months
    window same_year as (partition by file_name, site, greatest(months_before_last - 1, 0) // 12)
)

select
    sites.source,
    sites.file_name,
    sites.site,
    sites.county_geoid,
    sites.is_only_county,
    sites.is_unconfirmed,
    counts.is_synthetic,
    counts.period_start as month_start,
    max(counts.renter_households) as renter_households,
    -- A tract with no count is unknown, and not zero. That makes its county's count unknown too.
    case
        when count(counts.filings) = max(sites.area_count)
            -- A sealed case has no tract, so its county is known only where the site lies in one.
            then cast(sum(counts.filings) + max(if(sites.is_only_county, sealed.sealed, 0)) as bigint)
    end as filings,
    coalesce(bool_or(not sites.is_only_county and sealed.sealed_share > {{ var('need_max_sealed_share') }}), false)
        as lacks_sealed_cases
from {{ ref('stg_filings__counts') }} as counts
inner join {{ ref('stg_filings__sites') }} as sites
    on
        counts.file_name = sites.file_name
        and counts.site = sites.site
        and counts.area_level = sites.area_level
        and left(counts.geoid, 5) = sites.county_geoid
semi join {{ ref('counties') }} as counties on sites.county_geoid = counties.county_geoid
inner join sealed
    on counts.file_name = sealed.file_name and counts.site = sealed.site and counts.period_start = sealed.period_start
where sites.partial_reason is null
group by
    sites.source, sites.file_name, sites.site, sites.area_level, sites.county_geoid, sites.is_only_county,
    sites.is_unconfirmed, counts.is_synthetic, counts.period_start
