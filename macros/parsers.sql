{#
    Parsers for staging models. Each takes text, and gives NULL for what it cannot read.
    Count those with is_unreadable(), so that no value becomes NULL unreported.
#}

{% macro trimmed(text) -%}
    nullif(regexp_replace({{ text }}, '^[\s\x{a0}]+|[\s\x{a0}]+$', '', 'g'), '')
{%- endmacro %}

{% macro clean_text(text) -%}
    {%- set marks = [
        'n[/\\\\]?a', 'null', 'nan', '-{1,3}', 'x{1,3}', 'redacted( for pii| - pii)?',
        'data not collected', 'confidential'
    ] -%}
    case
        when not regexp_matches({{ text }}, '^[\s\x{a0}]*({{ marks | join("|") }})?[\s\x{a0}]*$', 'i')
            then {{ trimmed(text) }}
    end
{%- endmacro %}

{% macro repair_text(text) -%}
    nfc_normalize(replace(
        case when regexp_matches({{ text }}, '[^\x00-\x7f]{2}') then fix_encoding({{ text }}) else {{ text }} end,
        chr(160),
        ' '
    ))
{%- endmacro %}

{% macro parse_number(text, type='double') -%}
    {%- set digits -%}
        ((\d+|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?|\.\d+)
    {%- endset -%}
    case
        when regexp_full_match({{ text }}, '-?\d+(\.\d+)?([eE][-+]?\d\d?)?')
            then try_cast({{ text }} as {{ type }})
        when regexp_full_match(
            regexp_replace({{ text }}, '[\s\x{a0}]*([-+($)]|^|$)[\s\x{a0}]*', '\1', 'g'),
            '([-+\x{2212}]?\$?|\$-){{ digits }}([eE][-+]?\d\d?)?|(\$\(|\(\$?){{ digits }}\)|\$?{{ digits }}-'
        )
            then
                try_cast(regexp_replace({{ text }}, '^[^\d.]+|,|[^\d.]+$', '', 'g') as {{ type }})
                * case when regexp_matches({{ text }}, '^[^\d.]*[-(\x{2212}]|-\s*$') then -1 else 1 end
    end
{%- endmacro %}

{% macro parse_money(text) -%}
    cast({{ parse_number(text, 'decimal(18, 2)') }} as decimal(18, 2))
{%- endmacro %}

{% macro parse_count(text) -%}
    {{ within(parse_number(text), 0, '1e15') }}
{%- endmacro %}

{% macro parse_integer(text) -%}
    case
        when {{ parse_number(text) }} % 1 = 0 then try_cast({{ parse_number(text) }} as bigint)
    end
{%- endmacro %}

{% macro parse_code(text, width) -%}
    lpad(
        nullif(regexp_extract({{ text }}, '^[\s\x{a0}'']*(\d{1,{{ width }}})(\.0*)?[\s\x{a0}]*$', 1), ''),
        {{ width }},
        '0'
    )
{%- endmacro %}

{% macro parse_date(text) -%}
    {%- set day -%}
        regexp_replace(trim({{ text }}), '[ T]+\d\d?:\d\d.*$', '')
    {%- endset -%}
    case
        when regexp_matches({{ text }}, '^\d{4}-\d\d-\d\d($|[ T]\d\d?:)')
            then try_cast(left({{ text }}, 10) as date)
        when regexp_full_match({{ day }}, '\d{5}(\.\d*)?')
            then date '1899-12-30' + cast(left({{ day }}, 5) as integer)
        when regexp_full_match({{ day }}, '\d\d?[-/ ]\w+[-/ ]\d\d')
            then cast(try_strptime({{ day }}, ['%m/%d/%y', '%m-%d-%y', '%d-%b-%y', '%d %b %y']) as date)
        when regexp_matches({{ day }}, '\d{4}')
            then cast(try_strptime(
                {{ day }},
                ['%m/%d/%Y', '%m-%d-%Y', '%Y-%m-%d', '%Y/%m/%d', '%d-%b-%Y', '%d %b %Y', '%d %B %Y', '%b %d, %Y',
                '%B %d, %Y', '%Y%m%d']
            ) as date)
    end
{%- endmacro %}

{% macro is_unreadable(text, parsed) -%}
    case when {{ parsed }} is null then {{ clean_text(text) }} is not null else false end
{%- endmacro %}

{% macro parse_zip5(text) -%}
    coalesce(
        {{ parse_code(text, 5) }},
        lpad(nullif(regexp_extract({{ text }}, '^\s*(\d{3,5})[- ]*\d{4}(\.0*)?\s*$', 1), ''), 5, '0')
    )
{%- endmacro %}
