select
    'warning' as severity,
    'ERA' as method_name,
    cast(null as varchar) as file_name,
    format(
        'era_min_addresses is {}, below the authors'' 11. Small ERA cells are shown, and may identify households. '
        || 'Do not share these results.',
        value
    ) as message
from {{ source('audit', 'settings') }}
where setting = 'era_min_addresses' and try_cast(value as integer) < 11
