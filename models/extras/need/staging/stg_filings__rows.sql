{{ config(enabled=var('with_extras')) }}

with given as (
    select
        *,
        'lsc' as source,
        fips as given_code,
        case
            when regexp_full_match(trim(fips, ''' '), '\d\d?(\.0*)?') then 'state'
            when regexp_full_match(trim(fips, ''' '), '\d{4,5}(\.0*)?') then 'county'
            when regexp_full_match(trim(fips, ''' '), '\d{10,11}(\.0*)?') then 'tract'
        end as area_level
    from {{ source('need', 'lsc_filings') }}
    union all by name
    select
        * replace (concat_ws('/', period, period_year) as period),
        'eviction_tracking_system' as source,
        geoid as given_code,
        case
            when area_type ilike '%zip%' then 'zip'
            when geoid ilike '%sealed%' then 'sealed'
            when area_type ilike '%tract%' and regexp_matches(geoid, '\d{10}') then 'tract'
            when area_type ilike '%county%' and regexp_matches(geoid, '\d{4}') then 'county'
        end as area_level
    from {{ source('need', 'ets_filings') }}
),

-- A month is 01/2020, or Jan-20 or 20-Jan once a spreadsheet has saved it.
periods as (
    select
        period,
        coalesce(
            {{ parse_date('period') }},
            cast(try_strptime(trim(period), ['%b-%y', '%y-%b', '%m/%Y', '%Y-%m', '%b-%Y', '%b %Y', '%B %Y']) as date)
        ) as period_start
    from (select distinct given.period from given) as spellings
    where year(period_start) between 1990 and 2100
),

typed as (
    select
        given.source,
        given.file_name,
        given.source_row,
        given.area_level,
        periods.period_start,
        coalesce({{ trimmed('given.site') }}, '') as site_label,
        case given.area_level
            when 'state' then {{ parse_code('given.given_code', 2) }}
            when 'county' then {{ parse_code('given.given_code', 5) }}
            when 'tract' then {{ parse_code('given.given_code', 11) }}
            when 'sealed' then lower(trim(given.given_code))
            when 'zip' then coalesce(given.given_code, '')
        end as area_code,
        {{ within(parse_integer('given.filings'), 0, '1e9') }} as filing_count,
        cast({{ parse_count('given.renters') }} as bigint) as renter_households,
        case
            when area_code is null then if(given.source = 'lsc', 'fips', 'GEOID or type')
            when periods.period_start is null then if(given.source = 'lsc', 'date', 'month')
            when {{ is_unreadable('given.filings', 'filing_count') }} then 'filings'
            when {{ is_unreadable('given.renters', 'renter_households') }} then 'renter_occupied_housing_units'
        end as unreadable_column
    from given
    left join periods on given.period = periods.period
)

select
    *,
    -- One site's name may cover several states. A row of sealed cases then belongs to the state of the row before it.
    concat(site_label, '/', coalesce(
        last_value(if(area_level in ('county', 'tract'), left(area_code, 2), null) ignore nulls) over rows_so_far,
        min(left(area_code, 2)) filter (where area_level in ('county', 'tract')) over same_label
    )) as site,
    case
        when bool_and(day(period_start) = 1) over same_file then 'month'
        when min(isodow(period_start)) over same_file = max(isodow(period_start)) over same_file then 'week'
    end as period_length,
    file_name in (
        select loaded.file_name from {{ source('loader', 'files') }} as loaded
        where loaded.is_synthetic
    ) as is_synthetic
from typed
window
    same_file as (partition by file_name, area_level),
    same_label as (partition by file_name, site_label),
    rows_so_far as (partition by file_name, site_label order by source_row)
