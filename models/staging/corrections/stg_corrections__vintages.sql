with added as (
    select distinct
        file_name,
        {{ trimmed('vintage') }} as vintage,
        upper({{ squeezed('program') }}) as program,
        {{ trimmed('file_pattern') }} as file_pattern,
        {{ trimmed('released_pattern') }} as released_pattern,
        {{ parse_date('first_valid_date') }} as first_valid_date,
        {{ parse_date('last_valid_date') }} as last_valid_date,
        {{ parse_integer('priority') }} as priority,
        coalesce(try_cast(trim(sets_amount_limit) as boolean), false) as sets_amount_limit,
        {{ trimmed('key_stray') }} as key_stray,
        {{ trimmed('key_wrong_prefix') }} as key_wrong_prefix,
        {{ trimmed('key_prefix') }} as key_prefix
    from {{ source('era', 'user_vintages') }}
)

select * from added
union all by name
select
    seeded.vintage,
    seeded.program,
    seeded.file_pattern,
    seeded.released_pattern,
    seeded.first_valid_date,
    seeded.last_valid_date,
    seeded.priority,
    seeded.sets_amount_limit,
    seeded.key_stray,
    seeded.key_wrong_prefix,
    seeded.key_prefix
from {{ ref('era_vintages') }} as seeded
anti join added on seeded.vintage = added.vintage
