with listed as (
    -- sqlfluff cannot parse the macro's grouping sets.
    {{ distinct_values(ref('stg_phpdf__unshifted'), repetitive_payment_columns()) }}  -- noqa: PRS
),

cleaned as (
    select
        column_name,
        raw_text,
        {{ repair_text(clean_text('raw_text')) }} as cleaned_text
    from listed
),

typed as (
    select
        cleaned.*,
        case when contains(cleaned.column_name, 'date') then {{ parse_date('cleaned.cleaned_text') }} end as day_value,
        {{ as_number("case cleaned.column_name
            when 'zip5' then " ~ parse_zip5('cleaned.cleaned_text') ~ "
            when 'zip4' then " ~ parse_code('cleaned.cleaned_text', 4) ~ "
            when 'state_code' then states.state_fips
        end") }} as code_number,
        case when starts_with(cleaned.column_name, 'address') then {{ unit_number('cleaned.cleaned_text') }} end as unit
    from cleaned
    left join {{ ref('states') }} as states
        on cleaned.column_name = 'state_code' and upper(cleaned.cleaned_text) = states.state_code
    where cleaned.cleaned_text is not null
)

select
    * exclude (unit),
    {{ text_key('unit') }} as unit_key,
    (contains(column_name, 'date') or contains(column_name, 'zip')) and day_value is null and code_number is null
        as is_unreadable,
    {{ is_instruction('cleaned_text') }} as is_instruction,
    -- Text that cannot be read still tells two payments apart.
    {{ digest('column_name', 'coalesce(cast(day_value as varchar), cast(code_number as varchar), cleaned_text)') }}
        as digest,
    -- A ZIP+4 in one cell also gives the ZIP4 column's value.
    case
        when column_name = 'zip5' and length(regexp_replace(cleaned_text, '\.0*$', '')) > 5 and code_number is not null
            then {{ digest("'zip4'", "try_cast(regexp_extract(cleaned_text, '(\\d{4})(\\.0*)?$', 1) as integer)") }}
    end as zip4_digest
from typed
