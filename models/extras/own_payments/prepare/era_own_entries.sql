{{ config(enabled=var('with_extras')) }}

with entries as (
    select
        own.payment_id,
        own.file_id,
        own.file_name,
        submissions.grantee_number as program_number,
        own.amount,
        payments.payment_date,
        payments.first_day_covered,
        own.is_void,
        own.is_refund,
        homes.review_home_key as home_key,
        upper(own.case_id) as case_id,
        {{ check_key('own.check_number') }} as check_key,
        {{ payee_key('own.payee_name') }} as payee,
        coalesce(payments.assistance_type, {{ payee_key('own.type_of_assistance') }}) as assistance_type,
        coalesce(cast(home_key as varchar), 'case ' || upper(own.case_id)) as household,
        if(payments.payment_date <= vintages.last_valid_date, payments.payment_date, null) as valid_date
    from {{ ref('stg_ledger__rows') }} as own
    inner join {{ ref('era_payments') }} as payments on own.payment_id = payments.payment_id
    inner join {{ ref('era_submissions') }} as submissions on payments.submission_id = submissions.submission_id
    inner join {{ ref('stg_corrections__vintages') }} as vintages on submissions.vintage = vintages.vintage
    left join {{ ref('era_review_homes') }} as homes on own.payment_id = homes.payment_id
    where not payments.is_boilerplate and submissions.fate is null
),

-- The later export is the one that reaches the later date. Voids and rows are only ever added, so they break a tie.
-- A file of nothing but voids is a report on checks that were paid before, so it comes last.
exports as (
    select
        file_id,
        min(payment_date) as export_starts_on,
        (bool_and(is_void), coalesce(max(valid_date), date '-infinity'), count_if(is_void), count(*)) as export_age,
        row_number() over (order by export_age, min(file_name), file_id) as export_number
    from entries
    group by file_id
),

-- Some systems record a void as a second row, with the check's number and amount and the date of the void.
voided_checks as (
    select
        file_id,
        check_key,
        household,
        amount,
        max(payment_date) as voided_on
    from entries
    where is_void and amount > 0
    group by all
)

select
    entries.* exclude (file_name, valid_date, is_void),  -- noqa: RF02
    exports.export_starts_on,
    exports.export_age,
    exports.export_number,
    entries.is_void or coalesce(entries.payment_date < voided_checks.voided_on, false) as is_void
from entries
inner join exports on entries.file_id = exports.file_id
left join voided_checks
    on
        entries.file_id = voided_checks.file_id and entries.check_key = voided_checks.check_key
        and entries.household = voided_checks.household and entries.amount = voided_checks.amount
