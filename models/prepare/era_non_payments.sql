with labelled as (
    select
        payments.payment_id,
        if(payments.is_boilerplate, {{ fate('not_a_payment') }}, submissions.fate) as fate
    from {{ ref('era_payments') }} as payments
    inner join {{ ref('era_submissions') }} as submissions on payments.submission_id = submissions.submission_id
    where payments.is_boilerplate or submissions.fate is not null
),

set_aside as (
    select
        *,
        cast(null as bigint) as kept_payment_id
    from labelled
    {% if var('with_extras') %}
        -- Extra: payments in your own exports that are void, reversed, or replaced by a later export.
        union all
        select payment_id, fate, kept_payment_id from {{ ref('era_undone_payments') }}  -- noqa: LT09,LT11
    {% endif %}
),

remaining as not materialized (
    select
        payments.payment_id,
        payments.amount,
        submissions.grantee_number,
        submissions.file_rank,
        payments.address_status = 'missing' and payments.payment_date is null as is_bare
    from {{ ref('era_payments') }} as payments
    inner join {{ ref('era_submissions') }} as submissions on payments.submission_id = submissions.submission_id
    anti join set_aside on payments.payment_id = set_aside.payment_id
),

file_sums as (
    select
        grantee_number,
        file_rank,
        sum(amount) as file_sum
    from remaining
    group by grantee_number, file_rank
),

-- A totals row with no label has no address or date, and its amount equals the sum of the file's other rows. So it is
-- exactly half of the sum of the whole file.
unlabelled_totals as (
    select max(remaining.payment_id) as payment_id
    from remaining
    inner join file_sums
        on remaining.grantee_number = file_sums.grantee_number and remaining.file_rank = file_sums.file_rank
    where remaining.is_bare and remaining.amount <> 0 and 2 * remaining.amount = file_sums.file_sum
    group by remaining.grantee_number, remaining.file_rank
)

select
    payment_id,
    fate,
    kept_payment_id
from set_aside
union all
select
    payment_id,
    {{ fate('not_a_payment') }} as fate,
    null as kept_payment_id
from unlabelled_totals
