with treasury_figures as (
    select * from {{ ref('stg_treasury__cells') }}
    where total_name is not null
),

released_cells as (
    select
        *,
        {{ parse_date('month_of_payment') }} as first_day
    from {{ source('era', 'released_counties') }}
)

{{ unreadable_values('warning', 'ERA', 'treasury_figures', {'cell': parse_money('cell')}) }}
union all
{{ unreadable_values('warning', 'ERA', source('era', 'treasury_allocations'), {
    'total_updated_allocation': parse_money('total_updated_allocation')
}) }}
union all
{{ unreadable_values('warning', 'ERA', source('era', 'hud_zip_counties'), {
    'zip': parse_code('zip', 5), 'county': parse_code('county', 5), 'res_ratio': parse_number('res_ratio')
}, keys=['zip', 'county']) }}
{% for table, area in {'geocorr_places': 'place', 'geocorr_subdivisions': 'cousub20'}.items() %}
    union all
    {{ unreadable_values('warning', 'ERA', source('era', table), {
        'county': parse_code('county', 5), area: parse_code(area, 5), 'pop20': parse_integer('pop20'),
        'afact': parse_number('afact'), 'afact2': parse_number('afact2')
    }, keys=['county']) }}
{% endfor %}
union all
{{ unreadable_values('warning', 'ERA', source('era', 'released_metrics'), {
    'ok_n': parse_integer('ok_n'), 'total_n': parse_integer('total_n'), 'sum_spent': parse_money('sum_spent'),
    'total_updated_allocation': parse_money('total_updated_allocation'),
    'percent_of_allocation_spent': parse_number('percent_of_allocation_spent'),
    'pct_of_spending_in_php_file_quarterly': parse_number('pct_of_spending_in_php_file_quarterly'),
    'pct_of_spending_in_php_file_summation': parse_number('pct_of_spending_in_php_file_summation'),
    'state_pct_of_spending_in_php_file_quarterly': parse_number('state_pct_of_spending_in_php_file_quarterly'),
    'state_pct_of_spending_in_php_file_summation': parse_number('state_pct_of_spending_in_php_file_summation')
}) }}
union all
{{ unreadable_values('error', 'ERA', 'released_cells', {
    'county_geoid_coalesced': parse_code('county_geoid_coalesced', 5),
    'month_of_payment': 'if(day(first_day) = 1, first_day, null)',
    'sum_assistance_amount': parse_money('sum_assistance_amount'),
    'unique_assisted_addresses': parse_integer('unique_assisted_addresses')
}, keys=['county_geoid_coalesced']) }}
union all
{{ unreadable_values('error', 'ERA', source('era', 'user_vintages'), {
    'priority': parse_integer('priority'), 'sets_amount_limit': 'try_cast(trim(sets_amount_limit) as boolean)'
}) }}
