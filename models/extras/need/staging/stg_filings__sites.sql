{{ config(enabled=var('with_extras')) }}

with listed as (
    select
        source,
        file_name,
        site,
        site_label,
        area_level,
        left(geoid, 5) as county_geoid,
        count(distinct geoid) as area_count
    from {{ ref('stg_filings__counts') }}
    where area_level in ('county', 'tract')
    group by all
),

damaged as (
    select distinct
        file_name,
        site
    from {{ ref('stg_filings__rows') }}
    where area_code is null and period_start is not null and filing_count > 0
),

chas as (
    select
        given_geoid as county_geoid,
        max(households) as households
    from {{ ref('stg_chas__rows') }}
    where summary_level = '050'
    group by given_geoid
)

select
    listed.*,
    min(listed.county_geoid) over same_label = max(listed.county_geoid) over same_label as is_only_county,
    cast(coalesce(chas.households, acs.units) as bigint) as county_households,
    -- A file does not say which tracts it leaves out. Tracts are of similar size, so too few of them shows a gap.
    case
        when listed.area_level = 'county' or partial_areas.geoid is not null then null
        when damaged.site is not null then 'The court file has counts whose tract cannot be read.'
        when county_households > listed.area_count * {{ var('need_max_households_per_tract') }}
            then format(
                'The court file covers only part of the county: it has {:,} households, and the file lists only '
                || '{:,} of its tracts.', county_households, listed.area_count
            )
    end as partial_reason,
    listed.area_level = 'tract'
    and coalesce(cast(county_households as varchar), partial_reason, partial_areas.geoid) is null as is_unconfirmed
from listed
left join {{ ref('need_partial_areas') }} as partial_areas
    on listed.source = partial_areas.source and listed.county_geoid = partial_areas.geoid
left join damaged on listed.file_name = damaged.file_name and listed.site = damaged.site
left join chas on listed.county_geoid = chas.county_geoid
left join {{ ref('stg_acs__estimates') }} as acs
    on listed.county_geoid = acs.county_geoid and acs.column_code = 'DP04_0045E'
window same_label as (partition by listed.file_name, listed.site_label)
