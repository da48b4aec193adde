with geocodes as (
    select
        {{ repetitive_geocode_columns() | join(',\n        ') }},
        -- Street addresses seldom repeat, so only those that may have garbled characters are cleaned here.
        case when {{ has_accents('std_addr') }} then std_addr end as std_addr
    from {{ ref('stg_phpdf__geocode_rows') }}
),

listed as (
    -- sqlfluff cannot parse the macro's grouping sets.
    {{ distinct_values('geocodes', repetitive_geocode_columns() + ['std_addr']) }}  -- noqa: PRS
),

cleaned as (
    select
        *,
        {{ repair_text(clean_text('raw_text')) }} as cleaned_text
    from listed
),

coded as (
    select
        cleaned.*,
        case cleaned.column_name
            when 'std_st' then states.state_fips
            when 'std_zip5' then {{ parse_zip5('cleaned.cleaned_text') }}
            when 'state_fips' then {{ parse_code('cleaned.cleaned_text', 2) }}
            when 'curcnty' then {{ parse_code('cleaned.cleaned_text', 3) }}
            when 'tract' then {{ parse_tract_code('cleaned.cleaned_text') }}
            when 'msgusps' then nullif(regexp_extract(cleaned.cleaned_text, '(\d{1,3})(\.\d+)? ?%', 1), '')
            else {{ parse_code('cleaned.cleaned_text', 5) }}
        end as code
    from cleaned
    left join {{ ref('states') }} as states
        on cleaned.column_name = 'std_st' and upper(cleaned.cleaned_text) = states.state_code
    where cleaned.cleaned_text is not null
)

select
    column_name,
    raw_text,
    cleaned_text,
    cast(code as integer) as code_number,
    -- 1SUD marks a dwelling of one unit.
    case when column_name = 'apt_no' and upper(cleaned_text) <> '1SUD' then {{ unit_number('cleaned_text') }} end
        as unit,
    contains(cleaned_text, 'Street-Level Rooftop') as is_rooftop,
    column_name in {{ geocode_code_columns() }} and code is null as is_unreadable
from coded
