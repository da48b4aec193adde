with findings as (
    select {{ finding('settings.min_addresses', file='null', addresses=var('era_min_addresses') | int) }}
    where {{ var('era_min_addresses') }} < 11
)

{{ notices_of('findings') }}
