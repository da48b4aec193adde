{{ config(enabled=var('with_extras')) }}

select
    counts.source,
    counts.file_name,
    counts.site_label,
    counts.area_level,
    counts.period_start,
    counts.is_synthetic,
    if(counts.area_level = 'state', '', counts.site) as site,
    coalesce(changes.county_geoid, counts.area_code) as geoid,
    max(counts.renter_households) as renter_households,
    -- Rows that repeat one another count once. Where they disagree, the count is unknown.
    min(counts.filing_count) < max(counts.filing_count) as is_disputed,
    if(min(counts.filing_count) < max(counts.filing_count), null, max(counts.filing_count)) as filings
from {{ ref('stg_filings__rows') }} as counts
left join {{ ref('county_changes') }} as changes on counts.area_code = changes.old_geoid and changes.change = 'renamed'
where
    counts.area_code is not null
    and counts.period_start is not null
    and counts.period_length = if(counts.area_level = 'state', 'week', 'month')
    -- ZIP codes cross county lines.
    and counts.area_level <> 'zip'
group by all
