with sheets as (
    select
        folder,
        file_name,
        content_hash,
        kind,
        sheet,
        row_count,
        is_synthetic,
        bool_and(is_repeat) as is_repeat,
        -- One ACS file may hold several tables side by side. They share its rows, which are counted once.
        bool_or(list_contains(columns_found, 'column_label'))
        and row_number() over (partition by folder, file_name, content_hash, sheet order by kind) > 1 as shares_rows
    from {{ source('loader', 'files') }}
    where kind is not null
    -- Two data folders with the same name may hold the same file, which is listed once.
    group by folder, file_name, content_hash, kind, sheet, row_count, is_synthetic
)

-- noqa: disable=RF03
select
    -- The names of your own payments' files and folders can hold a tenant's name, so a number stands for each.
    coalesce({{ public_name('folder', 'sheets.folder') }}, folder) as folder,
    coalesce({{ public_name('file', 'sheets.file_name') }}, file_name) as file_name,
    content_hash,
    cast(sum(row_count) filter (where not shares_rows) as bigint) as row_count,
    string_agg(distinct kind, ', ' order by kind) as kind,
    bool_or(is_synthetic) as is_synthetic,
    bool_and(is_repeat) as is_repeat
from sheets
group by sheets.folder, sheets.file_name, content_hash
