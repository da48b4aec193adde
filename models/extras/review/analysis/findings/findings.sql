{{ config(enabled=var('with_extras'), materialized=review_table()) }}

select
    coalesce(saved.finding_id, found.own_id) as finding_id,
    found.test,
    found.file_name,
    found.source_row,
    found.case_id,
    found.other_file_name,
    found.other_source_row,
    found.other_case_id,
    found.amount_at_stake,
    saved.decision,
    saved.note,
    saved.finding_id is null as is_new,
    {% for column in [
        'sheet_row', 'check_number', 'payee_name', 'address', 'payment_date', 'amount', 'start_date', 'end_date',
        'found_in'
    ] -%}
        found.{{ column }},
        found.other_{{ column }},
    {% endfor -%}
    found.reason
from {{ ref('era_all_findings') }} as found
left join {{ ref('era_decisions') }} as saved on found.own_id = saved.own_id
