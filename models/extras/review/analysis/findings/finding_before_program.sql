{{ config(enabled=var('with_extras')) }}

{% set first_day = "date '" ~ var('era_first_covered_date') ~ "'" %}
select
    payment_id,
    amount as amount_at_stake,
    'The period that it covers ended before ' || strftime({{ first_day }}, '%-d %B %Y') || '.' as reason
from {{ ref('era_reviewed_payments') }}
where program in ('ERA1', 'ERA2') and coalesce(end_date, last_day(start_date)) < {{ first_day }}
