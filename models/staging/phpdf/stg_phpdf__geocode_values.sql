with listed as (
    -- sqlfluff cannot parse the macro's grouping sets.
    {{ distinct_values(ref('stg_phpdf__geocode_rows'), repetitive_geocode_columns()) }}  -- noqa: PRS
),

cleaned as (
    select
        *,
        {{ clean_text('raw_text') }} as cleaned_text
    from listed
)

select
    cleaned.column_name,
    cleaned.raw_text,
    {{ as_number("case cleaned.column_name
        when 'std_st' then states.state_fips
        when 'std_zip5' then " ~ parse_zip5('cleaned.cleaned_text') ~ "
        when 'state_fips' then " ~ parse_code('cleaned.cleaned_text', 2) ~ "
        when 'curcnty' then " ~ parse_code('cleaned.cleaned_text', 3) ~ "
        when 'msgusps' then nullif(regexp_extract(cleaned.cleaned_text, '(\\d{1,3})(\\.\\d+)? ?%', 1), '')
        else " ~ parse_code('cleaned.cleaned_text', 5) ~ "
    end") }} as code_number,
    -- 1SUD marks a dwelling of one unit.
    case
        when cleaned.column_name = 'apt_no' and upper(cleaned.cleaned_text) <> '1SUD'
            then {{ text_key(unit_number('cleaned.cleaned_text')) }}
    end as unit_key,
    contains(cleaned.cleaned_text, 'Street-Level Rooftop') as is_rooftop,
    cleaned.column_name in {{ geocode_code_columns() }} and code_number is null as is_unreadable
from cleaned
left join {{ ref('states') }} as states
    on cleaned.column_name = 'std_st' and upper(cleaned.cleaned_text) = states.state_code
where cleaned.cleaned_text is not null
