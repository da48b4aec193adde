with added as (
    select distinct
        file_name,
        {{ trimmed('vintage') }} as vintage,
        -- A name that starts with "ERA" is taken to mean ERA, and must then be ERA1 or ERA2.
        case
            when regexp_matches(program, '^\s*era([^a-z]|$)', 'i') then upper({{ squeezed('program') }})
            else {{ trimmed('program') }}
        end as program,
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
),

defined as (
    select * from added
    union all by name
    -- The seed's dates are text, so that one which a spreadsheet reformatted gets a clear error.
    select
        seeded.vintage,
        seeded.program,
        seeded.file_pattern,
        seeded.released_pattern,
        seeded.priority,
        seeded.sets_amount_limit,
        seeded.key_stray,
        seeded.key_wrong_prefix,
        seeded.key_prefix,
        try_cast(seeded.first_valid_date as date) as first_valid_date,
        try_cast(seeded.last_valid_date as date) as last_valid_date
    from {{ ref('era_vintages') }} as seeded
    anti join added on seeded.vintage = added.vintage
),

listed as (
    select * from defined
    {% if var('with_extras') %}
        -- Extra: programs of your own that are named in a payment_file row but are not listed as a vintage.
        union all by name
        {{ named_programs(ref('stg_corrections__payment_files'), 'defined') }}
    {% endif %}
)

select
    listed.*,
    listed.program in ('ERA1', 'ERA2') as is_era,
    not is_era or seeded.is_in_method is false as is_beyond_method,
    -- A build is not marked incomplete for lacking an optional vintage.
    is_beyond_method and listed.file_name is null as is_optional
from listed
left join {{ ref('era_vintages') }} as seeded on listed.vintage = seeded.vintage
