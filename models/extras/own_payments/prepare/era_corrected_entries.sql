{{ config(enabled=var('with_extras')) }}

{% set days = var('era_double_payment_days') %}
with entries as (
    select
        *,
        count(*) over same_check = 1 as is_whole_check,
        is_void and household is null as is_bare_void,
        min(payment_date) filter (where amount > 0 and not is_void) over same_check
        < max(payment_date) filter (where amount > 0 and not is_void) over same_check as has_several_dates
    from {{ ref('era_own_entries') }}
    where
        program_number in (
            select several.program_number from {{ ref('era_own_entries') }} as several
            group by several.program_number
            having count(distinct several.file_id) > 1
        )
    window same_check as (partition by file_id, check_key, coalesce(amount < 0, false))
),

-- One check may pay many homes, so its lines are looked for at their own home or case.
keyed as (
    select
        *,
        -- A number that is paid on several dates stands for a batch or an account, and not for one check.
        bool_or(has_several_dates) over (partition by program_number, check_key) is true as is_number_reused,
        unnest([
            check_key || ' at ' || home_key, check_key || ' case ' || case_id, if(is_whole_check, check_key, null),
            if(check_key is null, household || ' on ' || payment_date, null), 'each line of ' || check_key
        ]) as looked_for_at
    from entries
),

-- A row that repeats one row of an export does not also correct another.
repeats as (
    select
        repeated.later_id,
        entries.file_id
    from {{ ref('era_repeated_entries') }} as repeated
    inner join entries on repeated.payment_id = entries.payment_id
)

select
    earlier.payment_id,
    arg_max(later.payment_id, (later.export_number, -later.payment_id)) as later_id
from keyed as earlier
inner join keyed as later
    on
        earlier.program_number = later.program_number
        and earlier.looked_for_at = later.looked_for_at
        and earlier.export_number < later.export_number
        -- A reversal may bear its check's number, and does not replace it.
        and coalesce(earlier.amount < 0, false) = coalesce(later.amount < 0, false)
        -- A void may leave a check with a single row that names no home.
        and (later.looked_for_at not like 'each line of %' or (later.is_bare_void and later.is_whole_check))
anti join {{ ref('era_repeated_entries') }} as repeated on earlier.payment_id = repeated.payment_id
anti join repeats on later.payment_id = repeats.later_id and earlier.file_id = repeats.file_id
where
    case
        -- With no check number, only a void that has lost its amount can be recognised.
        when earlier.check_key is null
            then
                later.is_void and coalesce(later.amount, 0) = 0
                and {{ agree('earlier', 'later', ['case_id', 'payee', 'first_day_covered', 'assistance_type']) }}
        -- The home was corrected or cleared.
        when (earlier.home_key = later.home_key or earlier.case_id = later.case_id) is not true
            then
                later.is_bare_void
                or (
                    earlier.amount = later.amount and earlier.payment_date = later.payment_date
                    and {{ agree('earlier', 'later', ['case_id']) }}
                )
        -- The date was corrected. If the later export does not reach back to it, the numbers may have started again.
        when earlier.payment_date <> later.payment_date
            then
                earlier.amount > 0 and not earlier.is_number_reused
                and (later.is_void or earlier.payment_date + {{ days }} >= later.export_starts_on)
        -- Anything else was corrected. But a line that differs in both its amount and its purpose is another line.
        else earlier.amount = later.amount or {{ agree('earlier', 'later', ['first_day_covered', 'assistance_type']) }}
    end
group by earlier.payment_id
