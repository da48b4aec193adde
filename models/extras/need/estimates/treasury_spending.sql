{{ config(enabled=var('with_extras')) }}

-- A heading such as "Cumulative Expenditures Q1 2021 - Q4 2022" says how far a workbook goes.
with workbooks as (
    select
        program,
        try_cast(regexp_extract(max(heading), '[-–] ?Q([1-4]) \d{4}', 1) as integer) as last_quarter,
        try_cast(regexp_extract(max(heading), '[-–] ?Q[1-4] (\d{4})', 1) as integer) as last_year,
        last_day(make_date(last_year, 3 * last_quarter, 1)) as last_date,
        bool_or(file_name in (
            select loaded.file_name from {{ source('loader', 'files') }} as loaded
            where loaded.is_synthetic
        )) as is_synthetic
    from {{ ref('stg_treasury__cells') }}
    where total_name = 'overall'
    group by program
),

non_submitters as (
    select
        matches.grantee_id,
        spending.program,
        bool_or(spending.section ilike '%draft%') as is_draft,
        bool_or(spending.section ilike '%with a submitted%') as is_a_quarter_behind
    from {{ ref('stg_treasury__spending') }} as spending
    inner join {{ ref('era_name_matches') }} as matches
        on
            spending.recipient_name = matches.recipient_name
            and spending.state_fips is not distinct from matches.state_fips
    group by matches.grantee_id, spending.program
)

select
    totals.grantee_id,
    totals.program,
    recipients.state_fips,
    recipients.grantee_name,
    workbooks.is_synthetic,
    cast(totals.assistance_total as decimal(18, 2)) as assistance_amount,
    cast(totals.allocation as decimal(18, 2)) as allocation,
    cast(totals.overall_total as decimal(18, 2)) as total_spending,
    totals.is_doubtful,
    case
        when totals.assistance_total is null then null
        when non_submitters.is_a_quarter_behind then last_day(workbooks.last_date - interval 3 month)
        else workbooks.last_date
    end as reported_through,
    case
        when totals.assistance_total is null then 'Treasury''s workbook gives no assistance for it.'
        when totals.assistance_total < 0 then 'The figure is doubtful, because it is negative.'
        when totals.is_doubtful
            then 'The figure is doubtful, because it is well above the grantee''s allocation and total spending.'
        when non_submitters.is_draft then 'It is from a draft report, which Treasury leaves out of its own total.'
        when workbooks.last_date is null then 'The workbook''s headings do not name its last quarter.'
        when non_submitters.is_a_quarter_behind then 'It sent no report for the workbook''s last quarter.'
    end as reason
from {{ ref('era_treasury_totals') }} as totals
inner join {{ ref('era_recipients') }} as recipients on totals.grantee_id = recipients.grantee_id
inner join workbooks on totals.program = workbooks.program
left join non_submitters on totals.grantee_id = non_submitters.grantee_id and totals.program = non_submitters.program
where
    totals.assistance_total is not null
    or if(totals.program = 'ERA1', recipients.takes_part_in_era1, recipients.takes_part_in_era2)
