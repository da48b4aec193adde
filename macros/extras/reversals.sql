{% macro latest_open_payments(entries, shared) -%}
    {%- set same_group = 'partition by program_number, abs(amount), ' ~ shared | join(', ') -%}
    -- Rows are taken by date, and then in the file's order. On a group's first day, its payments come first.
    with ordered as (
        select
            *,
            (entry_date, is_reversal and entry_date = min(entry_date) over same_group, payment_id) as turn
        from {{ entries }}
        where {{ shared | join(' is not null and ') }} is not null
        window same_group as ({{ same_group }})
        -- A group with no reversal is passed over, and so is a void check where only refunds came back.
        qualify
            bool_or(is_reversal) over same_group
            and (not is_void or bool_or(is_reversal and not is_refund) over same_group)
    ),

    -- Payments and reversals nest like brackets. A payment and the reversal that closes it have the same depth.
    nested as (
        select
            *,
            sum(sign(amount)) over ({{ same_group }} order by turn) + cast(is_reversal as integer) as depth
        from ordered
    )

    select
        *,
        lag(if(is_reversal, null, payment_id)) over ({{ same_group }}, depth order by turn) as open_payment_id
    from nested
    qualify is_reversal
{%- endmacro %}
