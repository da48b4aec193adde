{# Homes are ours. The rule is in the models of prepare/homes. #}

{% macro tagged_words(text, dictionary) -%}
    array_to_string(list_transform(
        regexp_extract_all(
            {{ text }}, '\d+(?:ST|ND|RD|TH)\b|\b\w/\w\b|[A-Z]?\d+(?:-\d+)?(?:[A-Z]\d*)?\b|\d+|[A-Z]+|[#,]'
        ),
        lambda word: case
            when word = ',' then ', '
            when not regexp_matches(word, '\d')
                then coalesce(
                    {{ dictionary }}[word],
                    case strlen(word) when 1 then 'letter:' when 2 then 'letters:' else 'name:' end || word || ' '
                )
            when regexp_matches(word, '(ST|ND|RD|TH)$') then 'ordinal:' || left(word, -2) || ' '
            else if(contains(word, '/'), 'letter:', 'number:') || word || ' '
        end
    ), '')
{%- endmacro %}

{% macro any_of(kinds) -%}
    (?:(?:{{ kinds.split() | join('|') }}):\S+ )
{%- endmacro %}

{% macro untagged(words) -%}
    regexp_replace({{ words }}, '[a-z_]+:', '', 'g')
{%- endmacro %}

{% macro run_together(words) -%}
    array_to_string(list_transform(
        regexp_extract_all({{ words }}, '[1-9]\d*|[A-Z]+'), lambda piece: if(piece < 'A', piece || ' ', piece)
    ), '')
{%- endmacro %}

{% macro home_bits(plain_house_number='plain_house_number') -%}
    coalesce(bit_or(cast(1 as bigint) << ({{ plain_house_number }} % 61)), 0)
{%- endmacro %}

{% macro home_count(homes='homes') -%}
    (
        count(distinct {{ homes }}.home_key) filter (where {{ homes }}.has_zip)
        + count(distinct {{ homes }}.door_key)
        - count(distinct {{ homes }}.door_key) filter (where {{ homes }}.has_zip)
    )
{%- endmacro %}
