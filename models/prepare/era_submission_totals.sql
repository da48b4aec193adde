with payments as (
    select
        payments.*,
        vintages.first_valid_date,
        vintages.last_valid_date
    from {{ ref('era_payments') }} as payments
    inner join {{ ref('era_submissions') }} as submissions on payments.submission_id = submissions.submission_id
    inner join {{ ref('stg_corrections__vintages') }} as vintages on submissions.vintage = vintages.vintage
)

select
    submission_id,
    count(*) filter (where not is_boilerplate) as payment_rows,
    count(amount) as rows_with_amount,
    count(payment_date) as dated_rows,
    count(*) filter (where payment_date not between first_valid_date and last_valid_date) as rows_outside_dates,
    count(*) - count(geocode_id) as rows_without_geocode,
    count(*) filter (where geocode_id is null and not has_census_geocode and not is_boilerplate) as unplaced_payments,
    count(*) filter (where has_census_geocode) as rows_from_census,
    count(*) filter (where has_census_geocode and geocoded_tract is null) as census_rows_without_tract,
    count(*) filter (where geocode_status = 'ok') as rows_with_same_zip,
    count(*) filter (where geocode_status = 'zip_differs' and zip5 is not null) as rows_with_other_zip,
    count(*) filter (where payee_type is null and payee_type_status = 'ok' and not is_boilerplate)
        as unknown_payee_types,
    count(*) filter (where assistance_type is null and assistance_type_status = 'ok' and not is_boilerplate)
        as unknown_assistance_types
from payments
group by submission_id
