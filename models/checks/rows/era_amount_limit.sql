with marked as (
    select
        submissions.submission_id,
        vintages.sets_amount_limit
    from {{ ref('era_submissions') }} as submissions
    inner join {{ ref('stg_corrections__vintages') }} as vintages on submissions.vintage = vintages.vintage
),

-- The limit comes from the vintages marked sets_amount_limit. If none of them is loaded, all loaded vintages are used.
counted as (
    select submission_id from marked
    qualify sets_amount_limit or not bool_or(sets_amount_limit) over ()
),

-- Zero and negative amounts count.
measured as (
    select quantile_cont(cast(payments.amount as double), {{ var('era_amount_percentile') }}) as percentile_amount
    from {{ ref('era_payments') }} as payments
    semi join counted on payments.submission_id = counted.submission_id
    anti join {{ ref('era_removed_rows') }} as removed on payments.payment_id = removed.payment_id
)

select
    {% if var('era_amount_limit', none) is not none -%}
        cast({{ var('era_amount_limit') }} as double) as amount_limit,
    {% elif var('era_scope') == 'own' -%}
        -- Among a few hundred payments the percentile would fail the largest, however ordinary.
        greatest(percentile_amount, {{ var('era_own_amount_limit') }}) as amount_limit,
    {% else -%}
        percentile_amount as amount_limit,
    {% endif -%}
    coalesce(amount_limit = percentile_amount, false) as is_percentile
from measured
