{{ config(enabled=var('with_extras')) }}

{% set grouped = {
    'address': [
        'full_address', 'address_line_1', 'address_line_2', 'address_line_3', 'city_name', 'state_code', 'zip5', 'zip4'
    ],
    'case_id': ['case_id'], 'payee_name': ['payee_name'], 'check_number': ['check_number'],
    'date_of_payment': ['date_of_payment', 'paid_on'],
} %}
with taken as (
    select
        {% for field, columns in grouped.items() -%}
            {% for column in columns -%}
                max(above.{{ column }}) filter (where cells.field = '{{ field }}') as {{ column }},
            {% endfor -%}
        {% endfor -%}
        cells.file_id,
        cells.source_row
    from {{ ref('stg_ledger__grouped_cells') }} as cells
    inner join {{ ref('stg_ledger__entries') }} as above
        on cells.file_id = above.file_id and cells.given_in_row = above.source_row
    group by cells.file_id, cells.source_row
),

filled as (
    select
        {% for column in grouped.values() | sum(start=[]) -%}
            coalesce(taken.{{ column }}, entries.{{ column }}) as {{ column }},
        {% endfor -%}
        entries.* exclude ({{ grouped.values() | sum(start=[]) | join(', ') }}),
        odd.row_kind,
        cast(entries.signed_amount * if(files.is_negated, -1, 1) * if(files.is_in_cents, 0.01, 1) as decimal(18, 2))
            as dollars
    from {{ ref('stg_ledger__entries') }} as entries
    inner join {{ ref('stg_ledger__files') }} as files on entries.file_id = files.file_id
    left join taken on entries.file_id = taken.file_id and entries.source_row = taken.source_row
    left join {{ ref('stg_ledger__other_rows') }} as odd
        on entries.file_id = odd.file_id and entries.source_row = odd.source_row
)

-- What cannot be read stays as it is written, so that the review can show it.
select
    file_id,
    file_name,
    source_row,
    {{ row_id() }} as payment_id,
    cast(sheet_row as bigint) as sheet_row,
    full_address,
    {% for column in grouped['address'][1:] + ['case_id', 'check_number'] -%}
        {{ without_text_marks(column) }} as {{ column }},
    {% endfor -%}
    payee_type,
    type_of_assistance,
    written_amount,
    if(meaning in ('credit', 'refund'), -abs(dollars), dollars) as amount,
    coalesce(cast(amount as varchar), amount_of_payment) as amount_of_payment,
    coalesce(cast(paid_on as varchar), date_of_payment) as date_of_payment,
    coalesce(cast(starts_on as varchar), start_date) as start_date,
    coalesce(cast(ends_on as varchar), end_date) as end_date,
    payee_name,
    payee_address,
    nullif(trim(status), '') as status,
    coalesce(meaning = 'void', false) as is_void,
    meaning is null and nullif(trim(status), '') is not null as has_unknown_status,
    coalesce(row_kind <> 'bare', false) as is_no_payment,
    row_kind,
    coalesce(meaning = 'refund', false) as is_refund
from filled
