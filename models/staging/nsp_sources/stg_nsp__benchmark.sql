with typed as (
    select
        file_name,
        {{ parse_code('county_geoid', 5) }} as geoid,
        {{ parse_rate('delinquency_rate') }} as rate,
        contains(delinquency_rate, '%') as has_percent_sign,
        {{ parse_count('households') }} as household_count
    from {{ source('nsp', 'nsp_benchmark') }}
)

select
    geoid as county_geoid,
    max(rate) as delinquency_rate,
    max(household_count) as households,
    bool_or(has_percent_sign) as has_percent_sign,
    min(rate) <> max(rate) as is_disputed,
    string_agg(distinct file_name, ' and ' order by file_name) as file_name
from typed
where geoid is not null and rate is not null
group by geoid
