{{ config(enabled=var('with_extras')) }}

with files as (
    select
        *,
        headers ->> 'amount_of_payment' as amount_column,
        headers ->> 'date_of_payment' as date_column,
        case
            when amount_unit not in ('dollars', 'cents') then 'amount_unit'
            when amount_sign not in ('positive', 'negative') then 'amount_sign'
            when date_order not in ('monthfirst', 'dayfirst', 'yearfirst') then 'date_order'
            when books_total is not null and books_amount is null then 'books_total'
            when lower(time_zone) not in (select lower(zones.name) from pg_timezone_names() as zones) then 'time_zone'
        end as wrong_option
    from {{ ref('stg_ledger__files') }}
),

grouped as (
    select
        cells.*,
        files.file_name
    from {{ ref('stg_ledger__grouped_cells') }} as cells
    inner join files on cells.file_id = files.file_id
),

by_file as (
    select
        payments.file_name,
        count(*) as checked,
        count(*) filter (where payments.side = 'unknown') as unknown_sides,
        count(*) filter (where payments.meaning is null and trim(payments.status) <> '') as unknown_statuses,
        count(*) filter (where payments.may_be_void) as possible_voids,
        count(*) filter (where payments.address is null and cells.source_row is null) as no_addresses
    from {{ ref('stg_ledger__payment_entries') }} as payments
    left join grouped as cells
        on payments.file_id = cells.file_id and payments.source_row = cells.source_row and cells.field = 'address'
    group by payments.file_name
),

-- If all the lines of each check have the same amount, the column may hold the check's total and not the line's.
checks as (
    select
        file_id,
        min(written_amount) = max(written_amount) as has_one_amount
    from {{ ref('stg_ledger__payment_entries') }}
    where written_amount <> 0 and (check_number is not null or contains(other_cells, '"role":"amount"'))
    group by file_id, coalesce(check_number, payee_name), paid_on, sign(written_amount)
    having min(concat(address, case_id, type_of_assistance)) <> max(concat(address, case_id, type_of_assistance))
),

dates as (
    select
        files.file_name,
        files.date_column,
        bool_or(dates.could_be_day_first) as could_be_day_first,
        bool_or(dates.is_found_day_first) as is_found_day_first,
        bool_or(dates.is_found_year_first) as is_found_year_first,
        bool_or(dates.is_left_in_utc) as is_left_in_utc
    from {{ ref('stg_ledger__dates') }} as dates
    inner join files on dates.file_id = files.file_id
    group by all
),

findings as (
    {% for kind, condition in {
        'total': 'no_totals', 'unmatched_total': 'totals_add_up', 'bare': 'no_bare_rows', 'note': 'no_notes'
    }.items() -%}
        select {{ finding('export.' ~ condition, row_count='count(*)', first_row='min(cast(sheet_row as bigint))') }}
        from {{ ref('stg_ledger__other_rows') }}
        where replace(row_kind, 'header', 'note') = '{{ kind }}'
        group by file_name
        union all
    {% endfor -%}
    {% for role, condition in {
        'status': 'status_is_mapped', 'sign': 'sign_is_mapped', 'amount': 'amount_is_mapped'
    }.items() -%}
        select {{ finding('export.' ~ condition, column_names="string_agg(header, ', ' order by header)") }}
        from {{ ref('stg_ledger__unmapped_columns') }}
        where role = '{{ role }}'
        group by file_name
        union all
    {% endfor -%}
    {% for condition, relation, test, facts in [
        ('known_options', 'files', 'wrong_option is not null', ['wrong_option']),
        ('payments_are_positive', 'files', 'is_negated and amount_sign is null', ['amount_column']),
        ('not_only_refunds', 'files', 'is_mostly_negative and not is_negated and amount_sign is null', []),
        ('not_named_cents', 'files', 'is_in_cents and amount_unit is null', ['amount_column']),
        ('not_like_cents', 'files', 'could_be_cents and not is_in_cents', ['amount_column']),
        ('date_order_is_clear', 'dates', 'could_be_day_first', ['date_column']),
        ('month_first', 'dates', 'is_found_day_first', ['date_column']),
        ('year_last', 'dates', 'is_found_year_first', ['date_column']),
        ('local_time', 'dates', 'is_left_in_utc', ['date_column']),
        ('known_statuses', 'by_file', 'unknown_statuses > 0', ['unknown_statuses']),
        ('voids_are_clear', 'by_file', 'possible_voids > 0', ['possible_voids']),
        ('known_signs', 'by_file', 'unknown_sides > 0', ['unknown_sides']),
        ('has_addresses', 'by_file', 'no_addresses > ' ~ var('era_unusual_share') ~ ' * checked', ['no_addresses']),
    ] -%}
        select {{ finding('export.' ~ condition, *facts) }} from {{ relation }}
        where {{ test }}
        union all
    {% endfor -%}
    select {{ finding('export.line_amounts', 'amount_column') }}
    from files
    where
        file_id in (
            select checks.file_id from checks
            group by checks.file_id
            having count(*) > 1 and avg(cast(checks.has_one_amount as integer)) >= {{ var('input_min_fit_share') }}
        )
    union all
    select {{ finding(
        'export.not_grouped', row_count='count(distinct source_row)',
        fields="string_agg(distinct field, ', ' order by field)"
    ) }}
    from grouped
    group by file_name
)

{{ notices_of('findings') }}
