select
    geocode_key,
    -- The first row that has a county is used, or else the first row.
    coalesce(
        min(geocode_id) filter (where try_cast(curcnty as smallint) between 0 and 999),
        min(geocode_id)
    ) as used_id
from {{ ref('stg_phpdf__geocode_rows') }}
where is_separate
group by geocode_key
having count(*) > 1
