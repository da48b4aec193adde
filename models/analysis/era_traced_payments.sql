select
    files.file_name,
    cleaned.source_row,
    in_total.vintage,
    in_total.program,
    in_total.grantee_id,
    recipients.grantee_name,
    cleaned.street,
    cleaned.unit,
    cleaned.city_name as city,
    cleaned.state_code,
    cleaned.zip_code as zip5,
    row_checks.address_key as address_id,
    row_checks.payee_type,
    row_checks.assistance_type,
    row_checks.amount,
    row_checks.payment_date,
    cleaned.first_day_covered as start_date,
    cleaned.last_day_covered as end_date,
    row_checks.county_geoid,
    counties.county_name,
    cast(row_checks.county_source as varchar) as county_source,
    in_total.tract_geoid,
    {% for name in check_names() -%}
        cast(row_checks.{{ name }}_status as varchar) as {{ name }}_status,
    {% endfor -%}
    cast(by_month.fate as varchar) as month_fate,
    cast(in_total.fate as varchar) as total_fate,
    kept_files.file_name as kept_file_name,
    {{ row_of('removed.kept_payment_id') }} as kept_source_row,
    submissions.submission_file,
    {% if var('with_extras') %}
        -- Extra: the id of the dwelling, and columns that only your own payment files have.
        row_checks.home_key as home_id, cleaned.case_id, cleaned.payee_name,  -- noqa: LT09
    {% else %}
        cast(null as ubigint) as home_id,
        cast(null as varchar) as case_id,
        cast(null as varchar) as payee_name,
    {% endif %}
    removed.kept_payment_id,
    -- The whole cleaned row, with its fields as text.
    cleaned  -- noqa: RF02
from {{ ref('era_addressed_payments') }} as cleaned
inner join {{ ref('era_checked_payments') }} as row_checks on cleaned.payment_id = row_checks.payment_id
inner join {{ ref('era_row_fates') }} as in_total
    on row_checks.payment_id = in_total.payment_id and in_total.aggregation = 'county_total'
inner join {{ ref('era_row_fates') }} as by_month
    on row_checks.payment_id = by_month.payment_id and by_month.aggregation = 'county_month'
inner join {{ ref('era_submissions') }} as submissions on row_checks.submission_id = submissions.submission_id
inner join {{ ref('stg_phpdf__files') }} as files on submissions.file_id = files.file_id
left join {{ ref('era_recipients') }} as recipients on submissions.grantee_id = recipients.grantee_id
left join {{ ref('counties') }} as counties on row_checks.county_geoid = counties.county_geoid
left join {{ ref('era_removed_rows') }} as removed on row_checks.payment_id = removed.payment_id
left join {{ ref('stg_phpdf__files') }} as kept_files on {{ file_of('removed.kept_payment_id') }} = kept_files.file_id
