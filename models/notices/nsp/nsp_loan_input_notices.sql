with files as (
    select
        file_name,
        sum(records) as records,
        sum(miscoded) as miscoded,
        sum(unreadable) as unreadable,
        sum(loans) as all_loans,
        sum(loans) filter (where county_geoid is null) as unplaced,
        sum(loans) filter (
            where loan_year not between {{ var('nsp_first_loan_year') }} and {{ var('nsp_last_loan_year') }}
        ) as other_years,
        sum(high_cost_loans) as high_cost
    from {{ ref('stg_hmda__loan_counts') }}
    group by file_id, file_name
),

-- The top of a large file, which is all that `check` reads, shows nothing of its coverage.
reading as (
    select count(*) filter (where is_sample and kind = 'hmda_loans') = 0 as is_whole
    from {{ source('loader', 'files') }}
),

counties as (
    select * from {{ ref('nsp_county_counts') }}
    where loans is not null and (select reading.is_whole from reading)
),

found as (
    select
        'error' as severity,
        file_name,
        case
            when 2 * miscoded > records
                then 'most loan types or actions are not HMDA''s codes, so it seems to have labels or another layout.'
            when all_loans < {{ var('nsp_min_loans_to_judge') }} or other_years = all_loans then null
            when 2 * unplaced > all_loans then 'most loans have no county code, so it seems to have another layout.'
            when high_cost = 0 then 'no loan is high cost, so its rate spreads seem to be missing or fractions.'
            when high_cost = all_loans then 'each loan is high cost, so it seems to be an extract of those.'
        end || ' Get the full loan records, with codes.' as message
    from files
    where (select reading.is_whole from reading) or 2 * miscoded > records
    union all
    select
        'warning' as severity,
        file_name,
        unnest([
            format(
                '{:,} records have a year, type, action or rate spread that cannot be read.',
                nullif(cast(unreadable as bigint), 0)
            ),
            format('{:,} loans have no county, and are left out.', nullif(cast(unplaced as bigint), 0)),
            format(
                '{:,} loans are from outside the loan years, and are left out.', nullif(cast(other_years as bigint), 0)
            )
        ]) as message
    from files
    union all
    select
        if(verdict = 'overlap', 'error', 'warning') as severity,
        file_name,
        format(
            case verdict
                when 'repeat' then 'repeats loans of {}. They count once.'
                when 'overlap'
                    then 'holds some of the loans of {}, so one seems an extract or another release. Keep one.'
                when 'unknown'
                    then 'is added to {}, for the same counties and year. No sequence numbers rule out overlap.'
            end,
            min(first_file_name)
        ) as message
    from {{ ref('nsp_loan_overlaps') }}
    where (select reading.is_whole from reading)
    group by file_name, verdict
    union all
    select
        'warning' as severity,
        min(hmda_file_name) as file_name,
        format(
            'the loan records lack a year, or hold too few of HUD''s loans, in {:,} counties, first {}. '
            || 'These keep HUD''s counts.',
            count(*), min(county_geoid)
        ) as message
    from counties
    where is_hmda_used is not true
    having count(*) > 0
    union all
    select
        'warning' as severity,
        min(hmda_file_name) as file_name,
        format(
            'the loan records lack one of the years {} to {} in {:,} states, first {}. The other years stand for all.',
            {{ var('nsp_first_loan_year') }}, {{ var('nsp_last_loan_year') }},
            count(distinct left(county_geoid, 2)), min(left(county_geoid, 2))
        ) as message
    from counties
    where is_hmda_used and not has_each_year
    having count(*) > 0
)

select
    severity,
    'NSP' as method_name,
    cast(file_name as varchar) as file_name,
    message
from found
where message is not null
