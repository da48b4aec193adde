{{ config(enabled=var('with_extras')) }}

with series as (
    select
        county_geoid,
        source,
        max(month_start) as last_month,
        arg_max(renter_households, month_start) as publisher_renters,
        bool_or(is_unconfirmed) as is_unconfirmed
    from {{ ref('need_county_filings') }}
    group by county_geoid, source
),

-- The last month is often incomplete, so the year is the 12 months before it.
wanted as (
    select
        *,
        cast(last_month - to_months(unnest(generate_series(1, 12))) as date) as month_start
    from series
),

court_years as (
    select
        wanted.county_geoid,
        wanted.source,
        wanted.last_month,
        wanted.publisher_renters,
        wanted.is_unconfirmed,
        cast(sum(months.filings) as bigint) as filings,
        count(*) filter (where months.filings is null) as missing_months,
        max(wanted.month_start) filter (where months.filings is null) as last_missing_month,
        arg_max(months.filings_caveat, (length(months.filings_caveat), months.month_start)) as caveat
    from wanted
    left join {{ ref('need_county_filings') }} as months
        on
            wanted.county_geoid = months.county_geoid
            and wanted.month_start = months.month_start
            and not months.is_provisional
    group by all
),

-- A change is given only between two whole years, of which neither is a lower bound.
earlier_years as (
    select
        months.county_geoid,
        list(months.filings) filter (where year(months.month_start) = 2019) as in_2019,
        list(months.filings) filter (where date_diff('month', months.month_start, series.last_month) between 13 and 24)
            as in_year_before
    from {{ ref('need_county_filings') }} as months
    inner join series on months.county_geoid = series.county_geoid
    where not months.is_lower_bound and not months.is_provisional
    group by months.county_geoid
),

compared_years as (
    select
        court_years.*,
        earlier_years.in_2019,
        earlier_years.in_year_before
    from court_years
    left join earlier_years on court_years.county_geoid = earlier_years.county_geoid
),

lab_years as (
    select
        lab.* replace (coalesce(changes.county_geoid, lab.county_geoid) as county_geoid),
        not coalesce(lab.are_filings_observed, false) as is_modelled
    from {{ ref('stg_eviction_lab__counties') }} as lab
    left join {{ ref('county_changes') }} as changes
        on lab.county_geoid = changes.old_geoid and changes.change = 'renamed'
    where lab.filings is not null and lab.eviction_year between 1990 and 2100
    qualify row_number() over (
        partition by coalesce(changes.county_geoid, lab.county_geoid)
        order by lab.eviction_year desc, changes.old_geoid asc nulls first
    ) = 1
)

select
    county_geoid,
    publisher_renters,
    true as has_court_months,
    if(missing_months = 0, filings, null) as annual_filings,
    if(missing_months = 0, last_month - 1, null) as filings_through,
    if(missing_months = 0, 'court', null) as filings_source,
    if(missing_months = 0, source, null) as filings_publisher,
    if(missing_months = 0, false, null) as are_filings_modelled,
    if(missing_months = 0, caveat, null) as filings_caveat,
    {% for name in ['2019', 'year_before'] -%}
        case
            when missing_months = 0 and caveat is null and len(in_{{ name }}) = 12
                then {{ percent('filings', 'list_sum(in_' ~ name ~ ')') }}
        end as filings_pct_of_{{ name }},
    {% endfor -%}
    null as annual_filings_lower,
    null as annual_filings_upper,
    case
        when missing_months > 0
            then format(
                'The court file lacks {} of the 12 months before {}, the latest being {}, '
                || 'so there is no annual figure.',
                missing_months, strftime(last_month, '%B %Y'), strftime(last_missing_month, '%B %Y')
            )
        when is_unconfirmed then 'With no CHAS or ACS table for it, the court file''s tracts may be only part of it.'
    end as reason
from compared_years
union all by name
select
    county_geoid,
    cast(renter_households as bigint) as publisher_renters,
    false as has_court_months,
    cast(filings as bigint) as annual_filings,
    make_date(eviction_year, 12, 31) as filings_through,
    'eviction_lab' as filings_source,
    'eviction_lab' as filings_publisher,
    is_modelled as are_filings_modelled,
    if(is_modelled, cast(filings_lower as bigint), null) as annual_filings_lower,
    if(is_modelled, cast(filings_upper as bigint), null) as annual_filings_upper,
    format(
        'The figure is the Eviction Lab''s {} for {}.', if(is_modelled, 'modelled estimate', 'court count'),
        eviction_year
    ) as reason
from lab_years
where county_geoid not in (select series.county_geoid from series)
