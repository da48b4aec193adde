{{ config(enabled=var('with_extras')) }}

with doors as materialized (
    select
        typed_key,
        door_key,
        state_code,
        home_zip
    from {{ ref('era_address_doors') }}
),

-- A door that is typed with no ZIP code takes that of the same door in its state.
borrowed as (
    select
        lacking.typed_key,
        min(doors.home_zip) as home_zip
    from doors as lacking
    inner join doors on lacking.door_key = doors.door_key
    where lacking.home_zip is null and coalesce(lacking.state_code = doors.state_code, true)
    group by lacking.typed_key
)

select
    doors.typed_key,
    coalesce(doors.home_zip, borrowed.home_zip) as home_zip,
    hash(doors.door_key, coalesce(doors.home_zip, borrowed.home_zip)) as home_key
from doors
left join borrowed on doors.typed_key = borrowed.typed_key
