{{ config(enabled=var('with_extras')) }}

with doors as not materialized (
    select
        payments.submission_id,
        submissions.grantee_id,
        payments.door_key,
        payments.home_zip
    from {{ ref('era_payment_doors') }} as payments
    inner join {{ ref('era_submissions') }} as submissions on payments.submission_id = submissions.submission_id
),

lacking as (
    select distinct
        submission_id,
        grantee_id,
        door_key
    from doors
    where home_zip is null and door_key is not null
)

select
    lacking.submission_id,
    lacking.door_key,
    -- If several ZIP codes have such a door, one from the same file is the likeliest.
    arg_min(doors.home_zip, (doors.submission_id <> lacking.submission_id, doors.home_zip)) as home_zip
from lacking
inner join doors on lacking.grantee_id = doors.grantee_id and lacking.door_key = doors.door_key
where doors.home_zip is not null
group by lacking.submission_id, lacking.door_key
