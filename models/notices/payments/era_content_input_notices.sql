-- With fewer than a hundred rows, a few typing errors could make it look like the wrong file.
with programs as (
    select
        files.file_name,
        vintages.vintage,
        vintages.program,
        sum(submissions.row_count) as row_count,
        sum(if(vintages.program = 'ERA1', submissions.era2_rows, submissions.era1_rows)) as other_program_rows
    from {{ ref('stg_phpdf__submissions') }} as submissions
    inner join {{ ref('stg_phpdf__files') }} as files on submissions.file_id = files.file_id
    inner join {{ ref('stg_corrections__vintages') }} as vintages on submissions.vintage = vintages.vintage
    group by all
    having sum(submissions.row_count) >= 100
),

by_file as (
    select
        files.file_name,
        files.vintage,
        sum(totals.payment_rows) as payment_rows,
        sum(totals.dated_rows) as dated_rows,
        sum(totals.rows_outside_dates) as rows_outside_dates,
        sum(totals.rows_with_amount) as rows_with_amount,
        sum(totals.rows_with_same_zip) as same_zips,
        sum(totals.rows_with_other_zip) as other_zips
    from {{ ref('era_submission_totals') }} as totals
    inner join {{ ref('era_submissions') }} as submissions on totals.submission_id = submissions.submission_id
    inner join {{ ref('stg_phpdf__files') }} as files on submissions.file_id = files.file_id
    group by all
),

findings as (
    select {{ finding('phpdf_payments.program_fits_name', 'vintage', 'program') }} from programs
    where other_program_rows > 0.9 * row_count
    union all
    select {{ finding('phpdf_geocodes.same_homes', 'vintage', pct='100 * same_zips / (same_zips + other_zips)') }}
    from by_file
    where same_zips + other_zips >= 100 and same_zips < 0.2 * (same_zips + other_zips)
    union all
    select {{ finding('phpdf_payments.dates_fit_vintage', 'vintage', pct='100 * rows_outside_dates / dated_rows') }}
    from by_file
    where dated_rows >= 20 and rows_outside_dates > 0.25 * dated_rows
    union all
    select {{ finding('phpdf_payments.has_amounts') }} from by_file
    where payment_rows >= 20 and rows_with_amount < 0.5 * payment_rows
)

{{ notices_of('findings') }}
