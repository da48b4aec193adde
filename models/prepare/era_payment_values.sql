with payments as (
    select
        {{ repetitive_payment_columns() | join(',\n        ') }},
        -- Street addresses seldom repeat, so only those that may have garbled characters are cleaned here.
        case when {{ has_accents('address_line_1') }} then address_line_1 end as address_line_1
    from {{ ref('era_unshifted_payments') }}
),

listed as (
    -- sqlfluff cannot parse the macro's grouping sets.
    {{ distinct_values('payments', repetitive_payment_columns() + ['address_line_1']) }}  -- noqa: PRS
),

cleaned as materialized (
    select
        column_name,
        raw_text,
        {{ repair_text(clean_text('raw_text')) }} as cleaned_text
    from listed
),

spellings as (
    select
        column_name,
        {{ squeezed('spelling') }} as spelling,
        min(category) as category
    from {{ ref('era_categories') }}
    group by all
),

-- A state's name, in upper or lower case, becomes its postal code.
named_states as (
    select
        cleaned.raw_text,
        states.state_code
    from cleaned
    inner join {{ ref('states') }} as states on {{ is_state('cleaned.cleaned_text') }}
    where cleaned.column_name = 'state_code'
),

typed as (
    select
        cleaned.*,
        spellings.category,
        case when contains(cleaned.column_name, 'date') then {{ parse_date('cleaned.cleaned_text') }} end as day_value,
        case cleaned.column_name
            when 'zip5' then {{ parse_zip5('cleaned.cleaned_text') }}
            when 'zip4' then {{ parse_code('cleaned.cleaned_text', 4) }}
            when 'state_code' then states.state_code
        end as code
    from cleaned
    left join named_states as states
        on cleaned.column_name = 'state_code' and cleaned.raw_text = states.raw_text
    left join spellings
        on
            cleaned.column_name = spellings.column_name
            and regexp_replace({{ squeezed('cleaned.cleaned_text') }}, '^financialassistance', '') = spellings.spelling
    where cleaned.cleaned_text is not null
)

select
    column_name,
    raw_text,
    day_value,
    code,
    category,
    -- Text that cannot be read stays, because it still tells two payments apart.
    coalesce(cast(day_value as varchar), code, cleaned_text) as standard_text,
    -- A line that holds only "Apt" gives an empty unit, which is still preferred to a unit in line 1.
    case
        when column_name in ('address_line_2', 'address_line_3') and {{ address_words('cleaned_text') }} <> ''
            then coalesce({{ unit_number('cleaned_text') }}, '')
    end as unit,
    -- A ZIP+4 in one cell also gives the ZIP4 column's value.
    case
        when column_name = 'zip5' and code is not null and length(regexp_replace(cleaned_text, '\.0*$', '')) > 5
            then nullif(regexp_extract(cleaned_text, '(\d{4})(\.0*)?$', 1), '')
    end as plus_four,
    regexp_matches(column_name, 'date|zip') and day_value is null and code is null as is_unreadable,
    {{ is_instruction('cleaned_text') }} as is_instruction
from typed
