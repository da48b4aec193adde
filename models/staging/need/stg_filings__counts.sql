select
    counts.source,
    counts.file_name,
    counts.site,
    counts.area_level,
    counts.period_start,
    counts.is_synthetic,
    coalesce(changes.county_geoid, counts.area_code) as geoid,
    -- Rows that repeat one another count once. Rows that disagree stop the build.
    max(counts.filing_count) as filings,
    max(counts.renter_households) as renter_households,
    min(counts.filing_count) < max(counts.filing_count) as is_disputed
from {{ ref('stg_filings__rows') }} as counts
left join {{ ref('county_changes') }} as changes on counts.area_code = changes.old_geoid and changes.change = 'renamed'
where
    counts.unreadable_column is null
    and counts.period_length = if(counts.area_level = 'state', 'week', 'month')
    -- ZIP codes cross county lines.
    and counts.area_level <> 'zip'
group by all
