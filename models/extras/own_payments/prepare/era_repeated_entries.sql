{{ config(enabled=var('with_extras')) }}

{% set details = ['case_id', 'first_day_covered', 'assistance_type'] %}
-- Rows that are alike within one export are numbered, so that each needs a copy of its own in the later export.
with entries as (
    select
        *,
        row_number() over (
            partition by file_id, payment_date, amount, household, check_key, payee, {{ details | join(', ') }}
            order by payment_id
        ) as copy_number
    from {{ ref('era_own_entries') }}
    where program_number in (
        select several.program_number from {{ ref('era_own_entries') }} as several
        group by several.program_number
        having count(distinct several.file_id) > 1
    )
),

-- A row is looked for at its home, and in its case, which finds it even if its address was respelt.
keyed as (
    select
        *,
        unnest(list_distinct([coalesce(household, ''), 'case ' || case_id])) as looked_for_at
    from entries
)

select
    earlier.payment_id,
    later.export_number as later_export_number,
    min(later.payment_id) as later_id
from keyed as earlier
inner join keyed as later
    on
        earlier.program_number = later.program_number
        and earlier.looked_for_at = later.looked_for_at
        and earlier.payment_date is not distinct from later.payment_date
        and earlier.amount is not distinct from later.amount
        and earlier.copy_number = later.copy_number
        and earlier.export_number < later.export_number
where
    {{ agree('earlier', 'later', details + ['check_key']) }}
    and (earlier.check_key = later.check_key or {{ agree('earlier', 'later', ['payee']) }})
group by earlier.payment_id, later.export_number
