{% macro text_key(text) -%}
    hash({{ text }}, '    ' || {{ text }})
{%- endmacro %}

{% macro submission_key() -%}
    hash(
        file_id,
        {{ text_key('submission_file') }},
        {{ text_key('recipient_name') }},
        recipient_state,
        era_application_number,
        slt_application_number
    )
{%- endmacro %}

{% macro geocode_key(vintage, key) -%}
    case when {{ key }} <> '' then hash({{ vintage }}, {{ text_key(key) }}) end
{%- endmacro %}

{% macro row_id(file_id='file_id', source_row='source_row') -%}
    cast({{ file_id }} as bigint) * 10000000000 + {{ source_row }}
{%- endmacro %}

{% macro file_of(row_id) -%}
    {{ row_id }} // 10000000000
{%- endmacro %}

{% macro row_of(row_id) -%}
    {{ row_id }} % 10000000000
{%- endmacro %}

{% macro field_separator() -%}
    chr(31)
{%- endmacro %}

{% macro fingerprint(text) -%}
    (cast(hash({{ text }}) as uhugeint) << 64) | hash('    ' || {{ text }})
{%- endmacro %}

{% macro rule_keys() %}
    {{ return(['across_grantees_key', 'across_files_key', 'within_file_key', 'any_rule_key']) }}
{% endmacro %}
