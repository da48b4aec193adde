{# How grantees' names are compared. "City of Austin" is split into a core (austin) and a level (city). #}

{% macro name_words(name) -%}
    trim(regexp_replace(
        replace(regexp_replace(lower(strip_accents({{ repair_text(name) }})), '[''’.]', '', 'g'), 'saint ', 'st '),
        '[^a-z0-9]+', ' ', 'g'
    ))
{%- endmacro %}

{% macro name_core(words, state_name='null', state_code='null') -%}
    {%- set noise = [
        'the', 'of', 'and', 'state', 'commonwealth', 'county', 'parish', 'city', 'town', 'municipality', 'balance',
        'government', 'board', 'commission', 'commissioners', 'supervisors', 'bcc', 'inc'
    ] -%}
    regexp_replace(
        array_to_string(list_filter(string_split({{ words }}, ' '), lambda word: word not in {{ noise }}), ' '),
        {# The state's own name or code is removed from the end, unless it is the whole name. #}
        '( ' || coalesce(lower({{ state_name }}) || '| ' || lower({{ state_code }}), '#') || ')+$',
        ''
    )
{%- endmacro %}

{% macro name_level(words) -%}
    case
        when regexp_matches({{ words }}, '\b(county|parish)\b')
            then case when not regexp_matches({{ words }}, '\b(city|town)\b') then 'county' end
        when regexp_matches({{ words }}, '\b(city|town)\b') then 'city'
        when regexp_matches({{ words }}, '\b(state|commonwealth)\b') then 'state'
    end
{%- endmacro %}

{% macro squeezed(text) -%}
    regexp_replace(lower({{ text }}), '[^a-z0-9]', '', 'g')
{%- endmacro %}

{% macro is_state(text, states='states') -%}
    {#- NLIHC cuts a name off at 20 characters, which leaves 18 letters. -#}
    coalesce({{ parse_code(text, 2) }}, left(regexp_replace({{ squeezed(text) }}, '^(us|unitedstates)', ''), 18))
    in ({{ states }}.state_fips, lower({{ states }}.state_code), left({{ squeezed(states ~ '.state_name') }}, 18))
{%- endmacro %}

{% macro is_grantee(id, recipients='recipients') -%}
    {{ id }} in ({{ recipients }}.grantee_id, {{ recipients }}.era1_id, {{ recipients }}.era2_id)
{%- endmacro %}
