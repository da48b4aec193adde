{{ config(enabled=var('with_extras')) }}

select  -- noqa: ST06
    files.file_name,
    submissions.grantee_id,
    fates.fate,
    coalesce(problems.problem, {{ check_in_words('fates.problem_id') }}) as problem,
    cast(sum(fates.row_count) as bigint) as row_count,
    cast(sum(fates.amount) as decimal(18, 2)) as amount,
    fates.fate = 'aggregated' as is_counted,
    fates.problem_id
from {{ ref('era_file_fates') }} as fates
inner join {{ ref('era_submissions') }} as submissions on fates.submission_id = submissions.submission_id
inner join {{ ref('stg_phpdf__files') }} as files on submissions.file_id = files.file_id
left join {{ ref('era_problems') }} as problems on fates.problem_id = problems.problem_id
group by all
