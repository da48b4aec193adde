{{ config(enabled=var('with_extras')) }}

with recursive entries as materialized (
    select
        own.payment_id,
        own.file_id,
        own.is_void,
        own.check_number,
        own.case_id,
        own.amount,
        payments.payment_date,
        payments.first_day_covered,
        payments.assistance_type,
        submissions.grantee_id,
        homes.review_home_key as home_key,
        lower(own.payee_name) as payee_name
    from {{ ref('stg_ledger__rows') }} as own
    inner join {{ ref('era_payments') }} as payments on own.payment_id = payments.payment_id
    inner join {{ ref('era_submissions') }} as submissions on payments.submission_id = submissions.submission_id
    left join {{ ref('era_review_homes') }} as homes on payments.payment_id = homes.payment_id
    where not own.is_no_payment and own.amount <> 0
),

keyed as not materialized (
    select
        *,
        unnest(['check ' || check_number, 'case ' || case_id, 'home ' || home_key]) as shared
    from entries
),

-- A reversal returns an earlier payment in full. They share a check, or else a case or a home and differ in nothing.
candidates as materialized (
    select distinct
        back.payment_id as reversal_id,
        paid.payment_id,
        paid.is_void,
        (
            back.file_id = paid.file_id, coalesce(back.check_number = paid.check_number, false), paid.is_void,
            -- A payment of the same day that stands lower in the file is the one that was made again.
            (paid.payment_date, paid.payment_id) < (back.payment_date, back.payment_id), paid.payment_date,
            paid.payment_id, -back.payment_id
        ) as fit
    from keyed as back
    inner join keyed as paid
        on back.grantee_id = paid.grantee_id and back.shared = paid.shared and back.amount = -paid.amount
    where
        back.amount < 0
        and coalesce(paid.payment_date <= back.payment_date, true)
        and coalesce(back.case_id = paid.case_id, true)
        and (
            back.check_number = paid.check_number and coalesce(back.home_key = paid.home_key, true)
            or coalesce(back.payee_name = paid.payee_name, true)
            and coalesce(back.first_day_covered = paid.first_day_covered, true)
            and coalesce(back.assistance_type = paid.assistance_type, true)
        )
),

-- In each round, a pair stands if it is the best fit for both. The others try again, until no candidate is left.
rounds as (
    select
        *,
        false as is_pair
    from candidates
    union all
    select
        waiting.* exclude (is_pair),
        waiting.fit = max(waiting.fit) over (partition by waiting.reversal_id)
        and waiting.fit = max(waiting.fit) over (partition by waiting.payment_id) as is_pair
    from rounds as waiting
    anti join rounds as same_reversal on waiting.reversal_id = same_reversal.reversal_id and same_reversal.is_pair
    anti join rounds as same_payment on waiting.payment_id = same_payment.payment_id and same_payment.is_pair
)

-- A reversal that is left over is a refund.
select
    reversal_id,
    payment_id,
    is_void
from rounds
where is_pair
