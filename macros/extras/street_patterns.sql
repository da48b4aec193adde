{# Regular expressions that find the street in an address. None has a capturing group, which would be much slower. #}

{% macro between_words() -%}
    [\s.\x{a0}-]+
{%- endmacro %}

{% macro name_word() -%}
    [a-zÀ-ſ][a-zÀ-ſ''’]*
{%- endmacro %}

{% macro house_pattern() -%}
    {#- 210, N88W16, 20-22 or ONE. -#}
    \b(?:[nsew]?\d+(?:[nsew]\d+| ?[-&] ?\d+|/\d\d+)?|{{ house_number_words() | join('|') }})
    {#- The A of 210A, 210-A or 210 A, or the 1/2 of 210 1/2. -#}
    (?:(?:-?[a-z]| [a-d]|[ -]1/2)\b| ?½)?
{%- endmacro %}

{% macro house_number_words() -%}
    {{ return(['one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine', 'ten']) }}
{%- endmacro %}

{% macro numbered_road() -%}
    {%- set gap = between_words() -%}
    {#- COUNTY ROAD #1 or US HWY 30. -#}
    (?:(?:(?:old|u[. ]*s|state|st|county|co|township|twp|farm){{ gap }})*(?:road|rd|route|rte?|hwy|highway)[\s.#-]*
    {#- OHIO ROUTE 7. -#}
    |(?:{{ name_word() }}{{ gap }})+(?:route|rte?|hwy|highway)[\s.-]*
    {#- CR 1 or OH-7. -#}
    |(?:c[. ]*r|s[. ]*r|u[. ]*s|fm|sh|tr|i|interstate)[\s.#-]*|[a-z]{2}-)\d+[a-z]?\b
{%- endmacro %}

{% macro street_with_type() -%}
    {%- set gap = between_words() -%}
    {%- set type %}(?:{{ closing_suffix() }}|{{ other_suffix() }})\b{% endset -%}
    {{ gap }}(?:{{ direction_word() }}{{ gap }})?(?:{{ numbered_road() }}
    {#- ALDER ST, JOHN F KENNEDY BLVD, 81ST ST or BEACH 8 ST. -#}
    |(?:{{ name_word() }}\w*|\d+ ?(?:st|nd|rd|th))(?:{{ gap }}{{ name_word() }})*?(?: \d+)?{{ gap }}{{ type }}
    {#- 81 ST, 8 MILE or AVENUE K. -#}
    |\d+d?{{ gap }}(?:{{ type }}|mile\b)|av(?:e|enue)?{{ gap }}[a-z]\b)
{%- endmacro %}

{% macro street_without_type() -%}
    {%- set gap = between_words() -%}
    {#- The W 35 of 100 W 35. -#}
    {{ gap }}(?:{{ direction_word() }}{{ gap }}\d\w*
    {#- N ALDER, M L KING or 81ST. Only the first word is taken, because the next may be a unit. -#}
    |(?:{{ direction_word() }}{{ gap }})?
    {#- Initials may come before that word. -#}
    (?:(?:[a-z]{{ gap }})*[a-zÀ-ſ]['']?{{ name_word() }}\w*|\d+(?:st|nd|rd|th)\b))
{%- endmacro %}

{% macro box_pattern() -%}
    \b(?:(?:p[. ]*o[. ]*|post office )?box|pob)[\s.#]*\d+
{%- endmacro %}

{% macro not_a_house() -%}
    {%- set marker %}(?:{{ unit_marker() }}|no|dept|condo|flat|box|pob|rr|hc){% endset -%}
    {#- 3RD FLOOR, 3 FL or 999 UNKNOWN. -#}
    \b(?:\w+(?:st|nd|rd|th)|\d+) ?(?:fl|flr|floor|unknown|homeless|none)\b
    {#- APT 4, # 4 or APT4. -#}
    |(?:(?:#|\b{{ marker }}\b)[\s.:-]*)+\w+|\b{{ marker }}\d\w*
{%- endmacro %}
