-- `housing-warehouse check` reads only the top of a large file, which does not show what the file covers.
with reading as (
    select count(*) filter (where is_sample and kind = 'hmda_loans') = 0 as is_whole
    from {{ source('loader', 'files') }}
),

dated as (
    select
        *,
        loan_year between {{ var('nsp_first_loan_year') }} and {{ var('nsp_last_loan_year') }} as is_in_period
    from {{ ref('stg_hmda__loan_counts') }}
),

files as (
    select
        file_name,
        sum(unreadable) as unreadable,
        sum(loans) as all_loans,
        sum(loans) filter (where county_geoid is null) as unplaced,
        sum(loans) filter (where not is_in_period) as other_years,
        sum(exempt_loans) filter (where is_in_period) as exempt,
        -- The rule on spreads changed in October 2009.
        sum(loans) filter (where is_in_period and loan_year >= 2009) as later_loans,
        case
            when 2 * sum(miscoded) > sum(records) then 'hmda_loans.codes'
            when not (select reading.is_whole from reading) then null
            when all_loans < {{ var('nsp_min_loans_to_judge') }} or other_years = all_loans then null
            when 2 * unplaced > all_loans then 'hmda_loans.counties'
            when sum(high_cost_loans) = 0 then 'hmda_loans.spreads'
            when sum(high_cost_loans) = all_loans then 'hmda_loans.all_loans'
        end as broken
    from dated
    group by file_id, file_name
),

counties as (
    select * from {{ ref('nsp_county_counts') }}
    where loans is not null and (select reading.is_whole from reading)
),

compared as (
    select
        file_name,
        min(first_file_name) as other_file,
        case verdict
            when 'repeat' then 'hmda_loans.counted_once'
            when 'overlap' then 'hmda_loans.no_overlap'
            when 'unknown' then 'hmda_loans.can_be_compared'
        end as broken
    from {{ ref('nsp_loan_overlaps') }}
    where (select reading.is_whole from reading)
    group by file_name, verdict
),

findings as (
    select {{ finding('broken') }} from files
    union all
    select {{ finding('broken', 'other_file') }} from compared
    union all
    select {{ finding('hmda_loans.readable', 'unreadable') }} from files
    where unreadable > 0
    union all
    select {{ finding('hmda_loans.placed', 'unplaced') }} from files
    where unplaced > 0
    union all
    select {{ finding('hmda_loans.in_period', 'other_years') }} from files
    where other_years > 0
    union all
    select {{ finding('hmda_loans.not_exempt', 'exempt') }} from files
    where exempt > 0
    union all
    select {{ finding('hmda_loans.spread_over_treasury', 'later_loans', spread=var('nsp_high_cost_spread')) }}
    from files
    where later_loans > 0
    union all
    select {{ finding(
        'hmda_loans.covers_hud', file='min(hmda_file_name)', counties='count(*)', first_code='min(county_geoid)'
    ) }}
    from counties
    where is_hmda_used is not true
    having count(*) > 0
    union all
    select {{ finding(
        'hmda_loans.each_year', file='min(hmda_file_name)', first_year=var('nsp_first_loan_year'),
        last_year=var('nsp_last_loan_year'), states='count(distinct left(county_geoid, 2))',
        first_code='min(left(county_geoid, 2))'
    ) }}
    from counties
    where is_hmda_used and not has_each_year
    having count(*) > 0
)

{{ notices_of('findings') }}
