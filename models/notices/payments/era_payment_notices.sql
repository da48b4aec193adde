with unreadable as (
    select
        'phpdf_payments.readable' as broken,
        payment_id as row_id,
        unnest(string_split(rtrim(unreadable_columns, ';'), ';')) as column_name
    from {{ ref('era_payments') }}
    where unreadable_columns is not null and not is_boilerplate
    {% for column in geocode_code_columns() -%}
        union all
        select
            'phpdf_geocodes.readable' as broken,
            geocodes.geocode_id as row_id,
            '{{ column | upper }}' as column_name
        from {{ ref('stg_phpdf__geocode_rows') }} as geocodes
        semi join {{ ref('stg_phpdf__geocode_values') }} as cleaned
            on
                cleaned.column_name = '{{ column }}'
                and cleaned.is_unreadable
                and geocodes.{{ column }} = cleaned.raw_text
    {% endfor -%}
),

by_file as (
    select
        files.file_name,
        sum(totals.unknown_payee_types) as unknown_payee_types,
        sum(totals.unknown_assistance_types) as unknown_assistance_types,
        sum(totals.census_rows_without_tract) as census_rows_without_tract
    from {{ ref('era_submission_totals') }} as totals
    inner join {{ ref('era_submissions') }} as submissions on totals.submission_id = submissions.submission_id
    inner join {{ ref('stg_phpdf__files') }} as files on submissions.file_id = files.file_id
    group by files.file_name
),

by_vintage as (
    select
        submissions.vintage,
        sum(totals.unplaced_payments) as unplaced_rows
    from {{ ref('era_submission_totals') }} as totals
    inner join {{ ref('era_submissions') }} as submissions on totals.submission_id = submissions.submission_id
    group by submissions.vintage
),

joins as (
    select
        counts.vintage,
        counts.unused_geocode_rows,
        coalesce(by_vintage.unplaced_rows, 0) as payment_rows
    from {{ ref('era_placement_counts') }} as counts
    left join by_vintage on counts.vintage = by_vintage.vintage
),

findings as (
    select {{ finding(
        'broken', file='files.file_name', column_name='unreadable.column_name', cells='count(*)',
        first_row='min(' ~ row_of('unreadable.row_id') ~ ')'
    ) }}
    from unreadable
    inner join {{ ref('stg_phpdf__files') }} as files on {{ file_of('unreadable.row_id') }} = files.file_id
    group by unreadable.broken, files.file_name, unreadable.column_name
    union all
    select {{ finding('phpdf_payments.known_types', 'unknown_payee_types', 'unknown_assistance_types') }}
    from by_file
    where unknown_payee_types + unknown_assistance_types > 0
    union all
    select {{ finding('census_geocodes.has_tract', 'census_rows_without_tract') }} from by_file
    where census_rows_without_tract > 0
    union all
    select {{ finding('phpdf_geocodes.joins', 'vintage', 'unused_geocode_rows', 'payment_rows', file='null') }}
    from joins
    where payment_rows > 0 or unused_geocode_rows > 0
    union all
    select {{ finding('phpdf_payments.one_claim', file='null', row_count='count(*)') }}
    from {{ ref('era_unresolved_duplicates') }}
    having count(*) > 0
    union all
    select {{ finding('phpdf_payments.has_grantee', 'row_count', 'amount', 'recipient_name') }}
    from {{ ref('era_unknown_names') }}
    where vintage is not null
)

{{ notices_of('findings') }}
