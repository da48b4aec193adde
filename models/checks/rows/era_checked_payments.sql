with submissions as (
    select
        listed.submission_id,
        listed.grantee_id,
        recipients.grantee_level,
        recipients.state_fips,
        recipients.area_code,
        vintages.first_valid_date,
        vintages.last_valid_date,
        limits.amount_limit
    from {{ ref('era_submissions') }} as listed
    cross join {{ ref('era_amount_limit') }} as limits
    inner join {{ ref('stg_corrections__vintages') }} as vintages on listed.vintage = vintages.vintage
    left join {{ ref('era_recipients') }} as recipients on listed.grantee_id = recipients.grantee_id
)

select
    payments.payment_id,
    payments.submission_id,
    removed.fate as removed_as,
    cast(payments.county_geoid as integer) as county_number,
    payments.county_source,
    payments.payment_date,
    payments.amount,
    payments.address_key,
    case
        when payments.county_geoid is null then {{ status('unknown') }}
        when {{ is_inside('payments', 'submissions', 'served.grantee_id is not null') }} then {{ status('ok') }}
        else {{ status('outside') }}
    end as jurisdiction_status,
    if(payments.county_geoid is null, {{ status('missing') }}, {{ status('ok') }}) as county_status,
    case
        when contains(payments.unreadable_columns, 'Amount of Payment') then {{ status('unreadable') }}
        when payments.amount is null then {{ status('missing') }}
        when payments.amount < 0 then {{ status('negative') }}
        when payments.amount = 0 then {{ status('zero') }}
        when payments.amount > submissions.amount_limit then {{ status('too_large') }}
        else {{ status('ok') }}
    end as amount_status,
    case
        when contains(payments.unreadable_columns, 'Date of Payment') then {{ status('unreadable') }}
        when payments.payment_date is null then {{ status('missing') }}
        when payments.payment_date < submissions.first_valid_date then {{ status('too_early') }}
        when payments.payment_date > submissions.last_valid_date then {{ status('too_late') }}
        else {{ status('ok') }}
    end as date_status,
    -- These four need the text, so era_text_checks decides them.
    payments.payee_type_status,
    payments.assistance_type_status,
    payments.address_status,
    payments.geocode_status,
    payments.county_geoid,
    payments.tract_number,
    payments.payee_type,
    payments.assistance_type,
    payments.{{ household() }}
from {{ ref('era_placed_payments') }} as payments
inner join submissions on payments.submission_id = submissions.submission_id
left join {{ ref('era_removed_rows') }} as removed on payments.payment_id = removed.payment_id
left join {{ ref('era_grantee_counties') }} as served
    on submissions.grantee_id = served.grantee_id and payments.county_geoid = served.county_geoid
