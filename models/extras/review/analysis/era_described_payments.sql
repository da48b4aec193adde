{{ config(enabled=var('with_extras'), materialized=review_table()) }}

-- A file's name is not enough to find a row, so `found_in` adds the folder, the sheet and a PHPDF's submission.
with places as (
    select
        submissions.submission_id,
        submissions.own_last_date,
        list_contains(files.columns_found, 'full_address') as has_full_address,
        concat(
            files.folder || '/',
            files.file_name,
            ', sheet ' || files.sheet,
            case when files.kind = 'phpdf_payments' then ', upload ' || submissions.submission_file end
        ) as found_in
    from {{ ref('era_submissions') }} as submissions
    inner join {{ source('loader', 'files') }} as files on submissions.file_id = files.file_id and not files.is_repeat
)

-- The linter takes the fields of `cleaned` for a table.
-- noqa: disable=RF01,RF02,AM04
select
    traced.* exclude (cleaned),
    cleaned.payment_id,
    cleaned.submission_id,
    cleaned.fingerprint,
    cleaned.unreadable_columns,
    cleaned.has_census_geocode,
    cleaned.geocoded_county,
    cleaned.is_address_unsplit,
    places.has_full_address,
    places.found_in,
    traced.payment_date > places.own_last_date as is_date_impossible,
    cleaned.check_number,
    own.payee_address,
    case when own.has_unknown_status then own.status end as unknown_status,
    coalesce(own.sheet_row, cleaned.source_row + 1) as sheet_row,
    {% for column in [
        'zip5', 'zip4', 'payee_type', 'type_of_assistance', 'amount_of_payment', 'date_of_payment', 'start_date',
        'end_date'
    ] -%}
        cleaned.{{ column }} as written_{{ column }},
    {% endfor -%}
    nullif(concat_ws(', ', cleaned.address_line_1, cleaned.address_line_2, cleaned.address_line_3), '')
        as written_address
from {{ ref('era_traced_payments') }} as traced
inner join places on cleaned.submission_id = places.submission_id
left join {{ ref('stg_ledger__rows') }} as own on cleaned.payment_id = own.payment_id
