{% set ratios = {
    'spent_to_allocation': 'percent_of_allocation_spent',
    'spent_to_treasury_assistance': 'pct_of_spending_in_php_file_quarterly',
    'spent_to_treasury_overall': 'pct_of_spending_in_php_file_summation',
    'state_spent_to_treasury_assistance': 'state_pct_of_spending_in_php_file_quarterly',
    'state_spent_to_treasury_overall': 'state_pct_of_spending_in_php_file_summation',
} %}
select distinct
    vintage_files.vintage,
    {{ trimmed('metrics.grantee_id_combined') }} as grantee_id,
    case {{ squeezed('metrics.scenario') }}
        when 'countymonth' then 'county_month'
        when 'countytotalonly' then 'county_total'
    end as aggregation,
    {{ parse_integer('metrics.total_n') }} as total_rows,
    coalesce({{ parse_integer('metrics.ok_n') }}, 0) as ok_rows,
    {{ parse_money('metrics.sum_spent') }} as sum_spent,
    {% for name, column in ratios.items() -%}
        {{ parse_number('metrics.' ~ column) }} as {{ name }},
    {% endfor -%}
    {{ parse_money('metrics.total_updated_allocation') }} as allocation
from {{ source('era', 'released_metrics') }} as metrics
inner join {{ ref('stg_phpdf__files') }} as vintage_files on metrics.file_id = vintage_files.file_id
-- The files hold three more scenarios, which the method does not use.
where aggregation is not null and vintage_files.vintage is not null
