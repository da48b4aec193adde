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
    select string_agg(distinct file_name, ' and ' order by file_name) as file_names
    from {{ ref('stg_treasury__spending') }}
    group by program
    having count(distinct file_name) > 1
    union all
    select string_agg(file_name, ' and ' order by file_name) as file_names
    from {{ ref('stg_released__counties') }}
    group by aggregation, county_geoid, month_of_payment
    having count(*) > 1
    union all
    select 'released metrics of ' || vintage as file_names
    from {{ ref('stg_released__metrics') }}
    group by vintage, grantee_id, aggregation
    having count(*) > 1
    union all
    select 'the allocation of ' || application_number as file_names
    from {{ ref('stg_treasury__allocations') }}
    group by application_number
    having count(distinct allocation) > 1
    union all
    select 'the ZIP-county crosswalks' as file_names
    from {{ ref('stg_hud__zip_counties') }}
    group by zip5, state_code, county_geoid
    having count(*) > 1
    union all
    select 'the Geocorr files' as file_names
    from {{ ref('stg_geocorr__county_parts') }}
    group by area_type, county_geoid, area_code
    having count(*) > 1 and area_code is not null
)

{{ notice('error', 'ERA', 'file_name', "if(
    named_vintages is null,
    'its name gives no vintage. Keep the name that Treasury gave it, or add a vintage (docs/corrections.md).',
    'its names give more than one vintage: ' || array_to_string(named_vintages, ', ') || '.'
)") }}
from {{ ref('stg_phpdf__files') }}
where vintage is null
union all
{{ notice('error', 'ERA', 'file_names', "'these look like one PHPDF saved in two forms. Keep one.'") }}
from twins
union all
{{ notice('error', 'ERA', 'min(file_names)', "'two releases, or two rows, give different values. Keep one.'") }}
from doubled
having count(*) > 0
union all
{{ notice(
    'error', 'ERA', 'payments.file_name',
    "'lacks the column development_code, which joins it to its geocodes.'"
) }}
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
union all
{{ notice('error', 'ERA', 'file_name', "'lacks the column of assistance to households, or of all expenditures.'") }}
from {{ ref('stg_treasury__cells') }}
group by file_id, file_name
having count(distinct total_name) < 2
