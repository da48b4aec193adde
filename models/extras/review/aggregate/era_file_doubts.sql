{{ config(enabled=var('with_extras'), materialized='view') }}

with uploads as (
    select
        submissions.submission_id,
        -- For speed, only a sample of the addresses is read from a large submission in a PHPDF.
        cast(
            if(files.kind = 'phpdf_payments', 1 + submissions.row_count // {{ var('era_sampled_rows') }}, 1) as ubigint
        ) as one_in
    from {{ ref('era_submissions') }} as submissions
    inner join {{ ref('stg_phpdf__files') }} as files on submissions.file_id = files.file_id
    where submissions.fate is null
),

untestable as (
    select
        payments.submission_id,
        count(*) as untestable_rows,
        -- A field is named if a sixth of these rows lack it. Since each row lacks one, at least one is named.
        concat_ws(
            ' or ',
            if(6 * count_if(payments.address_status = 'missing') >= count(*), 'address_line_1', null),
            if(6 * count_if(payments.payee_type_status = 'missing') >= count(*), 'payee_type', null),
            if(6 * count_if(payments.assistance_type_status = 'missing') >= count(*), 'type_of_assistance', null),
            if(6 * count_if(payments.amount is null) >= count(*), 'amount_of_payment', null),
            if(6 * count_if(payments.payment_date is null) >= count(*), 'date_of_payment', null),
            if(6 * count_if(payments.first_day_covered is null) >= count(*), 'start_date', null)
        ) as lacking_fields
    from {{ ref('era_payments') }} as payments
    anti join {{ ref('era_non_payments') }} as set_aside on payments.payment_id = set_aside.payment_id
    where not payments.is_identifiable
    group by payments.submission_id
),

-- A household has one rent a month. Where case ids are given, a case counts once however often it was paid.
address_months as (
    select
        payments.submission_id,
        payments.address_key,
        payments.zip5,
        count(*) as row_count,
        count(distinct own.case_id) + count(*) - count(own.case_id) as claims
    from {{ ref('era_payments') }} as payments
    inner join uploads on payments.submission_id = uploads.submission_id
    left join {{ ref('stg_ledger__rows') }} as own on payments.payment_id = own.payment_id
    where payments.amount > 0 and not payments.is_boilerplate and payments.address_key % uploads.one_in = 0
    group by
        payments.submission_id, payments.address_key, payments.zip5, payments.assistance_type,
        date_trunc('month', coalesce(payments.first_day_covered, payments.payment_date))
),

addresses as (
    select
        submission_id,
        sum(row_count) as row_count,
        max(claims) > {{ var('era_max_monthly_payments') }} as is_crowded
    from address_months
    group by submission_id, address_key, zip5
),

crowded as (
    select
        submission_id,
        sum(if(is_crowded, row_count, 0)) / sum(row_count) as crowded_share
    from addresses
    group by submission_id
)

select
    uploads.submission_id,
    untestable.lacking_fields,
    coalesce(untestable.untestable_rows, 0) as untestable_rows,
    coalesce(crowded.crowded_share, 0) as crowded_share
from uploads
left join untestable on uploads.submission_id = untestable.submission_id
left join crowded on uploads.submission_id = crowded.submission_id
