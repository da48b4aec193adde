with payments as (
    select * from {{ ref('era_described_payments') }}
)

select
    later.file_name,
    later.source_row,
    later.case_id,
    earlier.file_name as other_file_name,
    earlier.source_row as other_source_row,
    earlier.case_id as other_case_id,
    later.amount,
    case pairs.likeness
        when 'identical' then 'The two rows are identical.'
        when 'overlap' then 'They are for one home, and their covered periods overlap.'
        else format(
            'They are for one home, of the same amount, and paid {}.',
            case later.payment_date - earlier.payment_date
                when 0 then 'on one day'
                when 1 then 'a day apart'
                else (later.payment_date - earlier.payment_date) || ' days apart'
            end
        )
    end as reason,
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
    earlier.found_in as other_found_in
from {{ ref('era_matching_payments') }} as pairs
inner join payments as later on pairs.later_id = later.payment_id
inner join payments as earlier on pairs.earlier_id = earlier.payment_id
