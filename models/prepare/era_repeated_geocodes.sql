with separate as not materialized (
    select * from {{ ref('stg_phpdf__geocode_rows') }}
    where is_separate
),

repeated as (
    select geocode_key
    from separate
    group by geocode_key
    having count(*) > 1
)

select
    separate.geocode_key,
    -- The first row that has a county is used, or else the first row.
    coalesce(
        min(separate.geocode_id) filter (where try_cast(separate.curcnty as smallint) between 0 and 999),
        min(separate.geocode_id)
    ) as used_id
from separate
semi join repeated on separate.geocode_key = repeated.geocode_key
group by separate.geocode_key
