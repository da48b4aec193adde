{{ config(enabled=var('with_extras'), materialized='view') }}

select
    doors.*,  -- noqa: AM04
    case
        when doors.door_key is not null then hash(doors.door_key, coalesce(doors.home_zip, borrowed.home_zip))
    end as home_key
from {{ ref('era_payment_doors') }} as doors
left join {{ ref('era_borrowed_zips') }} as borrowed
    on doors.home_zip is null and doors.door_key = borrowed.door_key and doors.submission_id = borrowed.submission_id
