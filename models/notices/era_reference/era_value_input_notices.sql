with treasury_figures as (
    select * from {{ ref('stg_treasury__cells') }}
    where total_name is not null
),

released_cells as (
    select
        *,
        {{ parse_date('month_of_payment') }} as first_day
    from {{ source('era', 'released_counties') }}
),

-- Each relation's key, and the values on which its rows must agree.
doubled as (
    {% for model, key, value in [
        ('stg_treasury__spending', 'program', 'file_name'),
        ('stg_treasury__allocations', 'application_number', 'allocation'),
        ('stg_nlihc__grantees', 'application_number', 'state_fips'),
        ('stg_hud__zip_rows', "county_geoid || ' ' || zip5", 'row(state_code, residential_share)'),
        ('stg_geocorr__rows', "county_geoid || ' ' || area_type || ' ' || area_code",
            'row(area_name, population, share_of_county, share_of_area)'),
    ] -%}
        select
            string_agg(distinct file_name, ' and ' order by file_name) as file_names,
            {{ key }} as row_key
        from {{ ref(model) }}
        group by row_key
        having row_key is not null and count(distinct {{ value }}) > 1
        union all
    {% endfor -%}
    select
        string_agg(distinct file_name, ' and ' order by file_name) as file_names,
        county_geoid as row_key
    from {{ ref('stg_released__counties') }}
    group by aggregation, county_geoid, month_of_payment
    having count(*) > 1
    union all
    select
        string_agg(distinct files.file_name, ' and ' order by files.file_name) as file_names,
        metrics.grantee_id as row_key
    from {{ ref('stg_released__metrics') }} as metrics
    inner join {{ ref('stg_phpdf__files') }} as files on metrics.vintage = files.vintage
    where files.kind = 'released_metrics'
    group by metrics.vintage, metrics.grantee_id, metrics.aggregation
    having count(*) > count(distinct files.file_id)
),

findings as (
    select {{ finding('era.one_release', file='file_names', row_key='min(row_key)') }} from doubled
    group by file_names
    union all
    {{ unreadable_values('era.readable', 'treasury_figures', {'cell': parse_money('cell')}) }}
    union all
    {{ unreadable_values('era.readable', source('era', 'treasury_allocations'), {
        'total_updated_allocation': parse_money('total_updated_allocation')
    }) }}
    union all
    {{ unreadable_values('era.readable', source('era', 'hud_zip_counties'), {
        'zip': parse_code('zip', 5), 'county': parse_code('county', 5), 'res_ratio': parse_number('res_ratio')
    }, keys=['zip', 'county'], empty_condition='era.has_keys') }}
    {% for table, area in {'geocorr_places': 'place', 'geocorr_subdivisions': 'cousub20'}.items() %}
        union all
        {{ unreadable_values('era.readable', source('era', table), {
            'county': parse_code('county', 5), area: parse_code(area, 5), 'pop20': parse_integer('pop20'),
            'afact': parse_number('afact'), 'afact2': parse_number('afact2')
        }, keys=['county'], empty_condition='era.has_keys') }}
    {% endfor %}
    union all
    {{ unreadable_values('era.readable', source('era', 'released_metrics'), {
        'ok_n': parse_integer('ok_n'), 'total_n': parse_integer('total_n'), 'sum_spent': parse_money('sum_spent'),
        'total_updated_allocation': parse_money('total_updated_allocation'),
        'percent_of_allocation_spent': parse_number('percent_of_allocation_spent'),
        'pct_of_spending_in_php_file_quarterly': parse_number('pct_of_spending_in_php_file_quarterly'),
        'pct_of_spending_in_php_file_summation': parse_number('pct_of_spending_in_php_file_summation'),
        'state_pct_of_spending_in_php_file_quarterly': parse_number('state_pct_of_spending_in_php_file_quarterly'),
        'state_pct_of_spending_in_php_file_summation': parse_number('state_pct_of_spending_in_php_file_summation')
    }) }}
    union all
    {{ unreadable_values('released.readable', 'released_cells', {
        'county_geoid_coalesced': parse_code('county_geoid_coalesced', 5),
        'month_of_payment': 'if(day(first_day) = 1, first_day, null)',
        'sum_assistance_amount': parse_money('sum_assistance_amount'),
        'unique_assisted_addresses': parse_integer('unique_assisted_addresses')
    }, keys=['county_geoid_coalesced']) }}
    union all
    {{ unreadable_values('vintages.readable', source('era', 'user_vintages'), {
        'priority': parse_integer('priority'), 'sets_amount_limit': 'try_cast(trim(sets_amount_limit) as boolean)'
    }) }}
)

{{ notices_of('findings') }}
