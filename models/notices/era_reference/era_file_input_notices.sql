with listed as (
    select
        file_id,
        list_sort(list(concat_ws('|', submission_file, recipient_name, row_count))) as contents
    from {{ ref('stg_phpdf__submissions') }}
    group by file_id
    -- Parts of a split PHPDF can have one submission of one size each. A whole one has several.
    having count(*) > 1
),

twins as (
    select string_agg(files.file_name, ' and ' order by files.file_name) as file_names
    from {{ ref('stg_phpdf__files') }} as files
    inner join listed on files.file_id = listed.file_id
    group by files.vintage, listed.contents
    having count(*) > 1
),

doubled as (
    select
        string_agg(distinct file_name, ' and ' order by file_name) as file_names,
        'Treasury''s expenditures' as subject
    from {{ ref('stg_treasury__spending') }}
    group by program
    having count(distinct file_name) > 1
    union all
    select
        string_agg(distinct file_name, ' and ' order by file_name) as file_names,
        'the released figures of county ' || county_geoid as subject
    from {{ ref('stg_released__counties') }}
    group by aggregation, county_geoid, month_of_payment
    having count(*) > 1
    union all
    select
        string_agg(distinct files.file_name, ' and ' order by files.file_name) as file_names,
        'the released metrics of ' || metrics.grantee_id as subject
    from {{ ref('stg_released__metrics') }} as metrics
    inner join {{ ref('stg_phpdf__files') }} as files on metrics.vintage = files.vintage
    where files.kind = 'released_metrics'
    group by metrics.vintage, metrics.grantee_id, metrics.aggregation
    having count(*) > count(distinct files.file_id)
    union all
    select
        string_agg(distinct file_name, ' and ' order by file_name) as file_names,
        'the allocation of ' || application_number as subject
    from {{ ref('stg_treasury__allocations') }}
    group by application_number
    having count(distinct allocation) > 1
    union all
    select
        string_agg(distinct file_name, ' and ' order by file_name) as file_names,
        'the state of ' || application_number as subject
    from {{ ref('stg_nlihc__grantees') }}
    group by application_number
    having count(distinct state_fips) > 1
    union all
    select
        string_agg(distinct file_name, ' and ' order by file_name) as file_names,
        'a ZIP code''s share in county ' || county_geoid as subject
    from {{ ref('stg_hud__zip_rows') }}
    where zip5 is not null and county_geoid is not null
    group by zip5, county_geoid
    having count(distinct row(state_code, residential_share)) > 1
    union all
    select
        string_agg(distinct file_name, ' and ' order by file_name) as file_names,
        format('{} {} in county {}', area_type, area_code, county_geoid) as subject
    from {{ ref('stg_geocorr__rows') }}
    where area_code is not null and county_geoid is not null
    group by area_type, county_geoid, area_code
    having count(distinct row(area_name, population, share_of_county, share_of_area)) > 1
),

found as (
    select
        file_name,
        if(
            named_vintages is null,
            'its name gives no vintage. Keep the name that Treasury gave it, or add a vintage (docs/corrections.md).',
            'its names give more than one vintage: ' || array_to_string(named_vintages, ', ') || '.'
        ) as message
    from {{ ref('stg_phpdf__files') }}
    where vintage is null
    union all
    select
        file_names as file_name,
        'these look like one PHPDF saved in two forms. Keep one.' as message
    from twins
    union all
    select
        file_names as file_name,
        format('two releases, or two rows, give different values for {}. Keep one.', min(subject)) as message
    from doubled
    group by file_names
    union all
    select
        payments.file_name,
        'lacks the column development_code, which joins it to its geocodes.' as message
    from {{ ref('stg_phpdf__files') }} as payments
    inner join {{ source('loader', 'files') }} as files on payments.file_id = files.file_id and not files.is_repeat
    where
        payments.kind = 'phpdf_payments'
        and not payments.has_geocode_columns
        and not list_contains(files.columns_found, 'development_code')
        and payments.vintage in (
            select geocodes.vintage from {{ ref('stg_phpdf__files') }} as geocodes
            where geocodes.kind = 'phpdf_geocodes'
        )
)

select
    'error' as severity,
    'ERA' as method_name,
    cast(file_name as varchar) as file_name,
    message
from found
