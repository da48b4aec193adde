with repeated as (
    select fingerprint
    from {{ ref('era_payments') }}
    group by fingerprint
    having count(*) > 1
)

select
    payments.payment_id,
    payments.fingerprint,
    submissions.grantee_number,
    submissions.file_rank,
    payments.is_identifiable
from {{ ref('era_payments') }} as payments
semi join repeated on payments.fingerprint = repeated.fingerprint
anti join {{ ref('era_non_payments') }} as set_aside on payments.payment_id = set_aside.payment_id
inner join {{ ref('era_submissions') }} as submissions on payments.submission_id = submissions.submission_id
