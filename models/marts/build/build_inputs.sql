with sheets as (
    select
        folder,
        file_name,
        content_hash,
        kind,
        row_count,
        is_synthetic,
        bool_and(is_repeat) as is_repeat
    from {{ source('loader', 'files') }}
    where kind is not null
    -- Two data folders of one name may hold the same file.
    group by folder, file_name, content_hash, kind, sheet, row_count, is_synthetic
)

select
    folder,
    file_name,
    content_hash,
    cast(sum(row_count) as bigint) as row_count,
    string_agg(distinct kind, ', ' order by kind) as kind,
    bool_or(is_synthetic) as is_synthetic,
    bool_and(is_repeat) as is_repeat
from sheets
group by folder, file_name, content_hash
