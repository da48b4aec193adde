{{ config(enabled=var('with_extras'), materialized='view') }}

select
    submission_id,
    fate,
    sum(row_count) as row_count,
    sum(abs(amount)) as dollars,
    -- The main cause of a loss is the one with the most dollars. PHPDFs are judged by their rows.
    first(problem_id order by if({{ is_own_scope() }}, abs(amount), 0) desc, row_count desc, problem_id asc)
        as problem_id
from {{ ref('era_file_fates') }}
where fate not in ('aggregated', 'not_a_payment', 'void', 'reversed')
group by submission_id, fate
