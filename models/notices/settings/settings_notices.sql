-- This model reads era_min_addresses. The next line makes `--select era_vintage_thresholds+` rebuild it too.
-- depends_on: {{ ref('era_vintage_thresholds') }}
with findings as (
    select {{ finding('settings.min_addresses', file='null', addresses=var('era_min_addresses') | int) }}
    where {{ var('era_min_addresses') }} < 11
)

{{ notices_of('findings') }}
