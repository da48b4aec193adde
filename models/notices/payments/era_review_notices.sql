with findings as (
    select {{ finding('any.row_limit', file='null') }}
    where false
)

{{ notices_of('findings') }}
