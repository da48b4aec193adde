{{ config(enabled=var('with_extras')) }}

{% set label = '(?im)(sub-?|\\b)totals?( for .*|:.*|\\W*)$|^\\W*sub-?total|^\\W*(sum|net|balance)\\W*$' %}
{% set balance = '(?i)\\b(carried|brought) forward|(opening|ending|beginning|closing) bal' %}
{% set names = ['address', 'payee_name', 'case_id', 'check_number'] %}
-- A total may repeat the home, payee, case or check of the rows beside it. A payment usually names new ones.
with compared as (
    select
        *,
        {% for name in names -%}
            coalesce({{ name }} not in (
                coalesce(lag({{ name }} ignore nulls) over in_order, ''),
                coalesce(lead({{ name }} ignore nulls) over in_order, '')
            ), false) as is_new_{{ name }},
        {% endfor -%}
        paid_on is not null as has_date
    from {{ ref('stg_ledger__entries') }}
    window in_order as (partition by file_id order by source_row)
),

labelled as (
    select
        *,
        if(is_new_address, 1, 0) + if(is_new_payee_name, 1, 0) + if(is_new_case_id, 1, 0)
        + if(is_new_check_number, 1, 0) as new_names,
        list_filter(
            [address, city_name, date_of_payment, case_id, payee_name, check_number, amount_of_payment, zip5],
            lambda cell: regexp_matches(cell, '\S')
        ) as cells,
        array_to_string(list_concat(cells, [type_of_assistance, status]), chr(10)) as words,
        contains(other_cells, '"role":"total"') is true
        or regexp_matches(words, '{{ label }}') or regexp_matches(words, '{{ balance }}') as has_label,
        -- On a row that has a date, "Total Energy" is a payee.
        has_label or (not has_date and regexp_matches(words, '(?i)\b(sub-?)?totals?\b')) as says_total
    from compared
    -- A row that has a home, a date and a check is a payment, whatever it says.
    where is_header or not (has_home and has_date and (check_number is not null or is_new_address))
)

select
    file_id,
    source_row,
    has_label,
    says_total,
    has_home,
    has_date,
    case
        when is_header then 'header'
        when signed_amount is null and (has_date or (has_home and len(cells) > 1)) then null
        when signed_amount is null then if(len(cells) <= 2 or says_total, 'note', null)
        when has_home and is_new_address then null
        when says_total then 'possible_total'
        -- Without a label, a total lacks a date or else names nobody. One new name may be that of a batch.
        when not has_date and new_names <= if(has_home, 0, 1) then 'possible_total'
        when new_names = 0 and coalesce(address, payee_name, case_id) is null then 'possible_total'
        when not has_date and not has_home then 'bare'
    end as row_kind
from labelled
where row_kind is not null
