{# Homes are ours. The rule is in the models of prepare/homes. #}

{% macro tagged_words(text, dictionary) -%}
    array_to_string(list_transform(
        regexp_extract_all(
            {{ text }}, '\d+(?:ST|ND|RD|TH)\b|\b\w/\w\b|[A-Z]?\d+(?:-\d+)?(?:[A-Z]\d*)?\b|\d+|[A-Z]+|[#,]'
        ),
        lambda word: case
            when word = ',' then ', '
            when regexp_full_match(word, '\d+(ST|ND|RD|TH)') then 'ordinal:' || word[:-3] || ' '
            when regexp_matches(word, '\d') then if(contains(word, '/'), 'letter:', 'number:') || word || ' '
            else coalesce(
                {{ dictionary }}[word],
                case length(word) when 1 then 'letter:' when 2 then 'letters:' else 'name:' end || word || ' '
            )
        end
    ), '')
{%- endmacro %}

{% macro any_of(kinds) -%}
    (?:(?:{{ kinds.split() | join('|') }}):\S+ )
{%- endmacro %}

{% macro untagged(words) -%}
    trim(regexp_replace({{ words }}, '[a-z_]+:', '', 'g'))
{%- endmacro %}

{% macro spelt_out(words) -%}
    array_to_string(regexp_extract_all({{ words }}, '[1-9]\d*|[A-Z]'), ' ')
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
