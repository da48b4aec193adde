{% macro named_programs(claims, vintages) -%}
    select distinct
        claims.vintage,
        claims.vintage as program,
        own.first_valid_date,
        own.last_valid_date,
        own.priority,
        own.sets_amount_limit
    from {{ claims }} as claims
    inner join {{ vintages }} as own on own.vintage = 'own_program'
    anti join {{ vintages }} as known on claims.vintage = known.vintage
    where claims.place_geoid is not null
{%- endmacro %}

{% macro own_payment_columns() -%}
    parsed.case_id, parsed.payee_name, parsed.check_number, parsed.is_no_payment, parsed.is_address_unsplit
{%- endmacro %}

{% macro without_text_marks(text) -%}
    nullif(regexp_replace({{ trimmed(text) }}, '^="(.*)"$|^''(.*)$', '\1\2'), '')
{%- endmacro %}

{% macro parse_ledger_amount(text) -%}
    {%- set digits -%}
        regexp_replace(translate({{ without_text_marks(text) }}, '–<>', '-()'), 'usd|us\$|[cd]r\b\.?|\+', '', 'gi')
    {%- endset -%}
    case
        when regexp_full_match({{ text }}, '-?\d+(\.\d+)?') then try_cast({{ text }} as decimal(18, 2))
        when regexp_matches({{ text }}, '(^|[^a-z])cr\b', 'i') then -abs({{ parse_money(digits) }})
        else {{ parse_money(digits) }}
    end
{%- endmacro %}

{% macro status_key(text) -%}
    regexp_replace(lower({{ text }}), '[^a-z]', '', 'g')
{%- endmacro %}

{% macro check_key(text) -%}
    case
        when regexp_matches({{ text }}, '[1-9]') and not regexp_matches({{ text }}, '\d[eE]\+\d')
            then regexp_replace(
                regexp_replace(upper({{ text }}), '\.0+$|VOID(ED)?|^(CHECK|CHK|CK)( ?NO)?|[^A-Z0-9]', '', 'g'),
                '^([A-Z]*)0+',
                '\1'
            )
    end
{%- endmacro %}

{% macro payee_key(text) -%}
    nullif(regexp_replace(lower(strip_accents({{ text }})), '\bvoid(ed)?\b|[^\pL\pN]', '', 'g'), '')
{%- endmacro %}

{% macro agree(one, other, columns) -%}
    {%- for column in columns -%}
        {{ ' and ' if not loop.first }}coalesce({{ one }}.{{ column }} = {{ other }}.{{ column }}, true)
    {%- endfor -%}
{%- endmacro %}

{% macro review_table() -%}
    {{ return('table' if var('era_scope') == 'own' else 'view') }}
{%- endmacro %}

{% macro check_in_words(problem_id) -%}
    case
    {%- for name in check_names() | sort(reverse=true) %}
        when starts_with({{ problem_id }}, '{{ name }}_')
            then 'The row fails the check {{ name }}, with the result ' || {{ problem_id }}[{{ name | length + 2 }}:] || '.'
    {%- endfor %}
    end
{%- endmacro %}
