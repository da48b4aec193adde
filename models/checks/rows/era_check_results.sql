with by_submission as (
    select
        submission_id,
        {% for name in check_names() -%}
            {{ name }}_status,
        {% endfor -%}
        county_source,
        count(*) as row_count,
        sum(amount) as amount
    from {{ ref('era_checked_payments') }}
    where removed_as is null
    group by all
)

select
    submissions.vintage,
    submissions.grantee_id,
    {% for name in check_names() -%}
        by_submission.{{ name }}_status,
    {% endfor -%}
    by_submission.county_source,
    sum(by_submission.row_count) as row_count,
    sum(by_submission.amount) as amount
from by_submission
inner join {{ ref('era_submissions') }} as submissions on by_submission.submission_id = submissions.submission_id
where submissions.grantee_level <> 'territory'
group by all
