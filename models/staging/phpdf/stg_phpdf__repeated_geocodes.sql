with repeated_keys as (
    select geocode_key
    from {{ ref('stg_phpdf__geocode_rows') }}
    where is_separate
    group by geocode_key
    having count(*) > 1
)

select geocodes.geocode_id
from {{ ref('stg_phpdf__geocode_rows') }} as geocodes
semi join repeated_keys on geocodes.geocode_key = repeated_keys.geocode_key
where geocodes.is_separate
-- The first row that has a county is used.
qualify row_number() over (
    partition by geocodes.geocode_key
    order by {{ parse_code('geocodes.curcnty', 3) }} is null, geocodes.geocode_id
) > 1
