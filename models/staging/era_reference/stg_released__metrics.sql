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
    {{ parse_number('metrics.percent_of_allocation_spent') }} as spent_to_allocation,
    {{ parse_number('metrics.pct_of_spending_in_php_file_quarterly') }} as spent_to_treasury_assistance,
    {{ parse_number('metrics.pct_of_spending_in_php_file_summation') }} as spent_to_treasury_overall,
    {{ parse_number('metrics.state_pct_of_spending_in_php_file_quarterly') }} as state_spent_to_treasury_assistance,
    {{ parse_number('metrics.state_pct_of_spending_in_php_file_summation') }} as state_spent_to_treasury_overall,
    {{ parse_money('metrics.total_updated_allocation') }} as allocation
from {{ source('era', 'released_metrics') }} as metrics
inner join {{ ref('stg_phpdf__files') }} as vintage_files on metrics.file_id = vintage_files.file_id
-- The files hold three more scenarios, which the method does not use.
where aggregation is not null and vintage_files.vintage is not null
