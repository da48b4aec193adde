{{ config(severity='warn') }}

-- A submission whose amounts are dates needs a row in era_column_shifts.
select
    vintage,
    grantee_id,
    submission_file
from {{ ref('era_submissions') }}
where looks_shifted and shift_start is null and fate is null
