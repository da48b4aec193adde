{{ config(enabled=var('with_extras')) }}

with found as (
    select
        listed.*,
        problems.is_about_file,
        coalesce(problems.problem, {{ check_in_words('listed.problem_id') }}) as problem,
        problems.advice
    from {{ ref('era_row_problems') }} as listed
    left join {{ ref('era_problems') }} as problems on listed.problem_id = problems.problem_id
),

sizes as (
    select
        submission_id,
        sum(row_count) as file_rows
    from {{ ref('era_file_fates') }}
    where fate not in ('not_a_payment', 'void', 'reversed')
    group by submission_id
),

-- A field that is missing from the whole file gets one remark, and not one for each row. So does each unknown spelling.
remarks as (
    select
        found.submission_id,
        found.problem_id,
        found.file_name,
        found.found_in,
        found.field,
        found.problem,
        found.advice,
        sizes.file_rows,
        case when found.field in ('payee_type', 'type_of_assistance', 'status') then found.written_value end
            as spelling,
        count(*) as row_count,
        sum(found.amount) as amount,
        bool_or(found.is_counted) as is_counted
    from found
    inner join sizes on found.submission_id = sizes.submission_id
    group by all
    having
        bool_or(found.is_about_file)
        or (count(*) = sizes.file_rows and (found.problem_id like '%missing' or found.problem_id = 'zip_unknown'))
)

select
    file_name,
    cast(null as bigint) as source_row,
    cast(null as varchar) as case_id,
    field,
    format(
        'In {} of the file: {}',
        case row_count when file_rows then 'each row' when 1 then '1 row' else format('{:,} rows', row_count) end,
        problem
    ) as problem,
    is_counted,
    advice,
    spelling as written_value,
    cast(null as varchar) as address,
    cast(if(spelling is null, null, amount) as decimal(18, 2)) as amount,
    cast(null as date) as payment_date,
    problem_id,
    found_in,
    cast(null as bigint) as sheet_row,
    cast(null as varchar) as check_number
from remarks
union all
select
    found.file_name,
    found.source_row,
    found.case_id,
    found.field,
    concat(
        found.problem,
        case
            when found.problem_id like 'duplicate%'
                then format(' Data row {} of {} is used.', found.kept_source_row, found.kept_file_name)
        end
    ) as problem,
    found.is_counted,
    found.advice,
    found.written_value,
    found.written_address as address,
    found.amount,
    found.payment_date,
    found.problem_id,
    found.found_in,
    found.sheet_row,
    found.check_number
from found
anti join remarks on found.submission_id = remarks.submission_id and found.problem_id = remarks.problem_id
