select
    setting,
    kind,
    value as setting_value,
    default_value,
    is_default,
    note
from marts.build_settings
order by is_default asc, kind desc, setting asc
