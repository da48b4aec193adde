{{ config(enabled=var('with_extras')) }}

with payments as not materialized (
    select * from {{ ref('era_described_payments') }}
),

pairs as (
    select
        payment_id as later_id,
        other_payment_id as earlier_id,
        reason
    from {{ ref('finding_double_payment') }}
    union all
    select
        repeats.payment_id as later_id,
        kept.payment_id as earlier_id,
        'The two rows are identical.' as reason
    from payments as repeats
    inner join payments as kept on repeats.kept_payment_id = kept.payment_id
    -- A check that a later export has corrected or respelt is not listed.
    left join {{ ref('era_replaced_entries') }} as replaced on repeats.payment_id = replaced.payment_id
    where
        repeats.total_fate = 'duplicate_across_files' and coalesce(repeats.amount > 0, true)
        and repeats.address_status <> 'missing'
        and (replaced.payment_id is null or (repeats.fingerprint = kept.fingerprint and kept.total_fate <> 'void'))
)

select
    later.file_name,
    later.source_row,
    later.case_id,
    earlier.file_name as other_file_name,
    earlier.source_row as other_source_row,
    earlier.case_id as other_case_id,
    later.amount,
    pairs.reason,
    earlier.amount as other_amount,
    later.total_fate = 'aggregated' as is_counted,
    earlier.total_fate = 'aggregated' as other_is_counted,
    {% for column, name in {
        'written_address': 'address', 'zip5': 'zip5', 'payment_date': 'payment_date', 'start_date': 'start_date',
        'end_date': 'end_date', 'written_type_of_assistance': 'type_of_assistance', 'payee_name': 'payee_name',
        'grantee_name': 'grantee_name'
    }.items() -%}
        later.{{ column }} as {{ name }},  -- noqa: AL09
        earlier.{{ column }} as other_{{ name }},
    {% endfor -%}
    later.found_in,
    earlier.found_in as other_found_in,
    later.sheet_row,
    earlier.sheet_row as other_sheet_row,
    later.check_number,
    earlier.check_number as other_check_number
from pairs
inner join payments as later on pairs.later_id = later.payment_id
inner join payments as earlier on pairs.earlier_id = earlier.payment_id
