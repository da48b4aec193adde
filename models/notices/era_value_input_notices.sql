-- One row per file and column of ERA's public files that holds values which cannot be read.
{{ unreadable_values('warning', 'ERA', '(from ' ~ ref('stg_treasury__cells') ~ ' where total_name is not null)', {
    'cell': parse_money('cell')
}) }}
union all
{{ unreadable_values('warning', 'ERA', source('era', 'treasury_allocations'), {
    'total_updated_allocation': parse_money('total_updated_allocation')
}) }}
union all
{{ unreadable_values('warning', 'ERA', source('era', 'hud_zip_counties'), {
    'zip': parse_code('zip', 5), 'county': parse_code('county', 5), 'res_ratio': parse_number('res_ratio')
}) }}
{% for table in ['geocorr_places', 'geocorr_subdivisions'] %}
    union all
    {{ unreadable_values('warning', 'ERA', source('era', table), {
        'county': parse_code('county', 5), 'afact': parse_number('afact'), 'afact2': parse_number('afact2')
    }) }}
{% endfor %}
union all
{{ unreadable_values('warning', 'ERA', source('era', 'released_metrics'), {
    'ok_n': parse_number('ok_n'), 'total_n': parse_number('total_n'), 'sum_spent': parse_money('sum_spent'),
    'percent_of_allocation_spent': parse_number('percent_of_allocation_spent')
}) }}
union all
{{ unreadable_values('error', 'ERA', source('era', 'released_counties'), {
    'county_geoid_coalesced': parse_code('county_geoid_coalesced', 5),
    'month_of_payment':
        'case when day(' ~ parse_date('month_of_payment') ~ ') = 1 then 1 end',
    'sum_assistance_amount': parse_money('sum_assistance_amount'),
    'unique_assisted_addresses': parse_number('unique_assisted_addresses')
}) }}
