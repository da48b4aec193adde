with labelled as not materialized (
    select
        payments.payment_id,
        payments.amount,
        submissions.grantee_number,
        submissions.file_rank,
        payments.address_status = 'missing' and payments.payment_date is null as is_bare,
        case
            when payments.is_boilerplate then {{ fate('not_a_payment') }}
            else coalesce(submissions.fate, undone.fate)
        end as fate
    from {{ ref('era_payments') }} as payments
    inner join {{ ref('era_submissions') }} as submissions on payments.submission_id = submissions.submission_id
    left join {{ ref('era_undone_payments') }} as undone on payments.payment_id = undone.payment_id
),

file_sums as (
    select
        grantee_number,
        file_rank,
        sum(amount) as file_sum
    from labelled
    where fate is null
    group by grantee_number, file_rank
),

-- An unlabelled total has no address or date, and equals the rest of its file: it is half of the whole.
unlabelled_totals as (
    select max(labelled.payment_id) as payment_id
    from labelled
    inner join file_sums
        on labelled.grantee_number = file_sums.grantee_number and labelled.file_rank = file_sums.file_rank
    where
        labelled.fate is null and labelled.is_bare and labelled.amount <> 0 and 2 * labelled.amount = file_sums.file_sum
    group by labelled.grantee_number, labelled.file_rank
)

select
    payment_id,
    fate
from labelled
where fate is not null
union all
select
    payment_id,
    {{ fate('not_a_payment') }} as fate
from unlabelled_totals
