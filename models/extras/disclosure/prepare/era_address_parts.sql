{{ config(enabled=var('with_extras'), materialized='view') }}

with addresses as (
    select
        *,
        concat_ws(', ', address_line_1, address_line_2, address_line_3) as address_lines
    from {{ ref('era_text_checks') }}
)

select
    * exclude (other_text),  -- noqa: AM04
    -- The geocoder's unit comes last, as one more line.
    other_text || coalesce(', #' || geocoded_unit, '') as other_text,
    coalesce(geocoded_zip, cast(zip_code as integer)) as home_zip,
    -- The review needs the street's name too. It is kept for one's own payments only, because text is slow to store.
    -- It is in a list, because an absent list takes no time to store, and an absent struct does.
    case
        when {{ is_own_scope() }} or file_id in (select own.file_id from {{ ref('stg_own__files') }} as own)
            then [{ 'street_text': street_text, 'geocoded_street': geocoded_street, 'city_name': city_name }]
    end as reviewed_address
from {{ split_at_street('addresses') }}
