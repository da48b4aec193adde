with typed as (
    select
        file_name,
        {{ parse_code('tract_geoid', 11) }} as geoid,
        -- No-stat addresses, such as those being built, take no mail and do not count.
        {{ parse_count('ams_res') }} - {{ parse_count('nostat_res') }} as addresses,
        {{ parse_count('res_vac') }} as vacant_addresses,
        {{ parse_integer('vacancy_year') }} is not null as is_dated
    from {{ source('nsp', 'usps_vacancy') }}
    -- A file that dates its rows may hold several quarters.
    where {{ is_reference_quarter('vacancy_year', 'vacancy_month') }}
)

select
    geoid as tract_geoid,
    max(addresses) as addresses,
    max(vacant_addresses) as vacant_addresses,
    bool_or(is_dated) as is_dated,
    count(distinct addresses) > 1 or count(distinct vacant_addresses) > 1 as is_disputed,
    string_agg(distinct file_name, ' and ' order by file_name) as file_name
from typed
where geoid is not null
group by geoid
