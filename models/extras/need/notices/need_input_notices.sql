{{ config(enabled=var('with_extras')) }}

with filings as (
    select
        file_name,
        count(*) as row_count,
        count(unreadable_column) as unread_rows,
        min(source_row) filter (where unreadable_column is not null) as first_row,
        arg_min(unreadable_column, source_row) as first_column,
        count(*) filter (where area_level = 'zip') as zip_rows,
        bool_or(period_length is null and period_start is not null and area_level <> 'zip') as has_odd_dates,
        bool_or(area_level = 'state' and period_length = 'month') as has_state_months,
        bool_or(area_level <> 'state' and period_length = 'week') as has_local_weeks
    from {{ ref('stg_filings__rows') }}
    group by file_name
),

places as (
    select county_geoid as geoid from {{ ref('counties') }}
    union all
    select state_fips as geoid from {{ ref('states') }}
),

counts as (
    select
        counts.file_name,
        count(*) as row_count,
        count(*) filter (where counts.is_disputed) as disputed,
        min(counts.geoid || ' on ' || counts.period_start) filter (where counts.is_disputed) as first_disputed,
        count(*) filter (where places.geoid is null and counts.area_level <> 'sealed') as unknown_rows,
        min(counts.geoid) filter (where places.geoid is null and counts.area_level <> 'sealed') as first_unknown
    from {{ ref('stg_filings__counts') }} as counts
    left join places on left(counts.geoid, 5) = places.geoid
    group by counts.file_name
),

chas as (
    select
        chas.file_name,
        count(*) as row_count,
        count(chas.unreadable_column) as unread_rows,
        min(chas.source_row) filter (where chas.unreadable_column is not null) as first_row,
        arg_min(chas.unreadable_column, chas.source_row) as first_column,
        count(*) filter (where chas.summary_level = '050') as county_rows,
        list(chas.given_geoid order by chas.given_geoid) filter (
            where chas.summary_level = '050' and codes.county_geoid is null and chas.given_geoid is not null
        ) as unknown_codes,
        -- HUD rounds each of the six figures to a multiple of five.
        list(chas.source_row order by chas.source_row) filter (
            where abs(
                chas.to_30_pct + chas.to_50_pct + chas.to_80_pct + chas.to_100_pct + chas.over_100_pct - chas.renters
            ) > 6 * 5 or chas.burdened_to_30_pct > chas.to_30_pct + 5 or chas.burdened_to_50_pct > chas.to_50_pct + 5
        ) as unsound_rows
    from {{ ref('stg_chas__rows') }} as chas
    left join {{ ref('stg_census__county_codes') }} as codes on chas.given_geoid = codes.county_geoid
    group by chas.file_name
),

findings as (
    select {{ finding('filings.readable', 'first_row', 'first_column', misfits='unread_rows', checked='row_count') }}
    from filings
    where unread_rows > 0
    union all
    select {{ finding('filings.dates') }} from filings
    where has_odd_dates
    union all
    select {{ finding('filings.state_weeks') }} from filings
    where has_state_months
    union all
    select {{ finding('filings.county_months') }} from filings
    where has_local_weeks
    union all
    select {{ finding('filings.zip_codes', 'zip_rows') }} from filings
    where zip_rows > 0
    union all
    select {{ finding('filings.agree', 'first_disputed', misfits='disputed', checked='row_count') }}
    from counts
    where disputed > 0
    union all
    select {{ finding('filings.codes', 'first_unknown', misfits='unknown_rows', checked='row_count') }}
    from counts
    where unknown_rows > 0
    union all
    select {{ finding('filings.whole_county', counties='count(distinct county_geoid)', code='min(county_geoid)') }}
    from {{ ref('stg_filings__sites') }}
    where
        partial_reason is not null
        and file_name not in (
            select loaded.file_name from {{ source('loader', 'files') }} as loaded
            where loaded.is_sample
        )
    group by file_name
    union all
    select {{ finding('filings.sealed', cases='sum(filings)') }}
    from {{ ref('stg_filings__counts') }} as counts
    semi join {{ ref('stg_filings__sites') }} as sites
        on counts.file_name = sites.file_name and counts.site = sites.site and not sites.is_only_county
    where counts.area_level = 'sealed' and counts.filings > 0
    group by counts.file_name
    union all
    select {{ finding('chas.readable', 'first_row', 'first_column', misfits='unread_rows', checked='row_count') }}
    from chas
    where unread_rows > 0
    union all
    select {{ finding('chas.counties') }} from chas
    where county_rows = 0
    union all
    select {{ finding('chas.codes', code='unknown_codes[1]', misfits='len(unknown_codes)', checked='county_rows') }}
    from chas
    where len(unknown_codes) > 0
    union all
    select {{ finding('chas.sums', first_row='unsound_rows[1]', misfits='len(unsound_rows)', checked='row_count') }}
    from chas
    where len(unsound_rows) > 0
    union all
    select {{ finding('chas.agree', file='min(file_name)', other_file='max(file_name)', county='given_geoid') }}
    from {{ ref('stg_chas__rows') }}
    where summary_level = '050' and given_geoid is not null
    group by chas_period, given_geoid
    having count(distinct [renters, to_30_pct, to_50_pct, burdened_to_30_pct, burdened_to_50_pct]) > 1
    qualify row_number() over (order by given_geoid) = 1
)

{{ notices_of('findings') }}
