{% macro address_outline(text) -%}
    {%- set left_out = [
        'st', 'street', 'ave?', 'avenue', 'rd', 'road', 'dr', 'drive', 'ln', 'lane', 'ct', 'court', 'pl', 'place', 'blvd',
        'boulevard', 'cir', 'circle', 'ter', 'terrace', 'pkwy', 'parkway', 'hwy', 'highway', 'apt', 'apartment', 'unit',
        'ste', 'suite', 'no', 'bldg', 'building', 'fl', 'floor'
    ] -%}
    nullif(regexp_replace(
        regexp_replace(lower({{ text }}), '\b(?:(n)orth|(s)outh)?(?:(e)ast|(w)est)?\b', '\1\2\3\4', 'g'),
        '\b({{ left_out | join("|") }})\b|[^a-z0-9]', '', 'g'
    ), '')
{%- endmacro %}

{% macro payment_outline(check_number, case_id, payee_name, payment_date, amount, address) -%}
    struct_pack(
        check_key := {{ check_key(check_number) }},
        case_id := ltrim(upper({{ without_text_marks(case_id) }}), '0'),
        payee := {{ payee_key(payee_name) }},
        payment_date := {{ payment_date }},
        amount := {{ amount }},
        address := {{ address_outline(address) }},
        house_number := regexp_extract({{ address }}, '\d+')
    )
{%- endmacro %}

{% macro is_same_payment(saved, found) -%}
    {{ saved }}.payment_date is not distinct from {{ found }}.payment_date
    and {{ saved }}.amount is not distinct from {{ found }}.amount
    and {{ agree(saved, found, ['check_key', 'case_id']) }}
    and (
        {{ saved }}.case_id = {{ found }}.case_id
        or {{ saved }}.address is not distinct from {{ found }}.address
        or ({{ saved }}.check_key = {{ found }}.check_key and {{ saved }}.house_number = {{ found }}.house_number)
    )
    and (
        {{ saved }}.check_key = {{ found }}.check_key
        or coalesce(starts_with({{ saved }}.payee, {{ found }}.payee), true)
        or starts_with({{ found }}.payee, {{ saved }}.payee)
    )
{%- endmacro %}

{% macro finding_id(known_by, turn) -%}
    'F-' || upper(left(md5({{ known_by }} || {{ turn }}), 12))
{%- endmacro %}
