with listed as (
    select
        file_id,
        list_sort(list(concat_ws('|', submission_file, recipient_name, row_count))) as contents
    from {{ ref('stg_phpdf__submissions') }}
    group by file_id
    -- Two parts of a split PHPDF may each hold one submission of the same size. A whole PHPDF holds several.
    having count(*) > 1
),

twins as (
    select string_agg(files.file_name, ' and ' order by files.file_name) as file_names
    from {{ ref('stg_phpdf__files') }} as files
    inner join listed on files.file_id = listed.file_id
    group by files.vintage, listed.contents
    having count(*) > 1
),

written as (
    select
        file_name,
        source_row,
        'Date of Payment' as column_name,
        date_of_payment as written_date
    from {{ ref('stg_phpdf__payments') }}
    {% if var('with_extras') %}
        -- Extra: in your own files, the ends of the periods also show how dates are written.
        union all
        select file_name, source_row, 'End Date', end_date  -- noqa: LT09, AL03
        from {{ source('era', 'template_payments') }}
    {% endif %}
),

dates as (
    select
        file_name,
        column_name,
        written_date,
        count(*) as row_count,
        min(source_row) as first_row
    from written
    group by file_name, column_name, written_date
),

split as (
    select
        *,
        try_cast(regexp_extract(written_date, '^\s*(\d\d?)[-/]\d\d?[-/]\d\d', 1) as integer) as first_part,
        try_cast(regexp_extract(written_date, '^\s*\d\d?[-/](\d\d?)[-/]\d\d', 1) as integer) as second_part,
        first_part between 13 and 31 and second_part between 1 and 12 as is_day_first,
        first_part between 1 and 12 and second_part between 13 and 31 as is_month_first,
        first_part between 1 and 12 and second_part between 1 and 12 and first_part <> second_part as could_be_either
    from dates
),

findings as (
    select {{ finding('era.has_vintage') }} from {{ ref('stg_phpdf__files') }}
    where vintage is null and named_vintages is null
    union all
    select {{ finding('era.one_vintage', vintages="array_to_string(named_vintages, ', ')") }}
    from {{ ref('stg_phpdf__files') }}
    where vintage is null and named_vintages is not null
    union all
    select {{ finding('vintages.complete', 'vintage', file='min(file_name)') }}
    from {{ ref('stg_corrections__vintages') }}
    group by vintage
    having
        count(*) > 1 or not bool_and(coalesce(
            vintage <> '' and first_valid_date <= last_valid_date
            and if(is_era, file_pattern <> '', not regexp_matches(program, '^ERA([^A-Z]|$)')),
            false
        ))
    union all
    select {{ finding('phpdf_payments.one_form', file='file_names') }} from twins
    union all
    select {{ finding('phpdf_payments.has_key', file='payments.file_name') }}
    from {{ ref('stg_phpdf__files') }} as payments
    inner join {{ source('loader', 'files') }} as files on payments.file_id = files.file_id and not files.is_repeat
    semi join {{ ref('stg_phpdf__files') }} as geocodes
        on payments.vintage = geocodes.vintage and geocodes.kind = 'phpdf_geocodes'
    where
        payments.kind = 'phpdf_payments'
        and not payments.has_geocode_columns
        and not list_contains(files.columns_found, 'development_code')
    union all
    select {{ finding(
        'phpdf_payments.month_first', first_row='min(first_row) filter (where is_day_first)',
        column_name='first(column_name order by first_row, column_name) filter (where is_day_first)'
    ) }}
    from split
    group by file_name
    -- A few day-first dates among month-first ones are typing errors, and are counted as unreadable.
    having bool_or(could_be_either) and sum(if(is_day_first, row_count, 0)) > sum(if(is_month_first, row_count, 0))
)

{{ notices_of('findings') }}
