with candidates as (
    select
        files.file_id,
        files.kind,
        files.file_name,
        files.row_count,
        files.is_repeat,
        list_contains(files.columns_found, 'curcnty') as has_geocode_columns,
        vintages.vintage,
        coalesce(vintages.is_optional, false) as is_optional,
        case
            when files.kind = 'released_metrics' then vintages.released_pattern
            -- Treasury's names for PHPDFs of later vintages are not known, so the vintage's name also matches.
            when
                vintages.is_optional
                and contains({{ squeezed('files.file_name') }}, {{ squeezed('vintages.vintage') }})
                then vintages.vintage
            else vintages.file_pattern
        end as written_pattern,
        {{ squeezed('written_pattern') }} as pattern,
        contains({{ squeezed('files.file_name') }}, nullif(pattern, '')) as is_match
    from {{ source('loader', 'files') }} as files
    cross join {{ ref('stg_corrections__vintages') }} as vintages
    where files.kind in ('phpdf_payments', 'phpdf_geocodes', 'released_metrics') and vintages.is_era is not false
),

-- If one matching pattern is part of another, the longer wins. An optional vintage is used only if no other matches.
marked as (
    select
        *,
        first(pattern order by is_match desc, length(pattern) desc, pattern asc)
            over (partition by file_id, file_name) as longest
    from candidates
    qualify not (is_optional and bool_or(is_match is true and not is_optional) over (partition by file_id))
)

select
    file_id,
    kind,
    row_count,
    has_geocode_columns,
    first(file_name order by is_repeat, file_name) as file_name,
    list(distinct vintage order by vintage)
    filter (where is_match and (pattern = longest or not contains(longest, pattern))) as named_vintages,
    case when len(named_vintages) = 1 then named_vintages[1] end as vintage,
    -- A PHPDF names a grantee in each row, so there is no grantee id for the file as a whole.
    cast(null as varchar) as stated_id
from marked
group by file_id, kind, row_count, has_geocode_columns
{% if var('with_extras') %}
    -- Extra: your own payment files.
    union all by name
    select * from {{ ref('stg_own__files') }}  -- noqa: AM04
{% endif %}
