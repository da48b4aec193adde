{# Patterns that the readers of addresses share: the splitter of an address in one cell, and the rule for homes. #}

{% macro closing_suffix() -%}
    {{ return('(?:st|street|ave?|avenue|rd|road|dr|drive|blvd|boulevard|ln|lane|ct|pl|pkwy|parkway|hwy|highway)') }}
{%- endmacro %}

{% macro other_suffix() -%}
    {{ return('(?:court|place|way|cir|circle|terr?|terrace|trl|trail|loop|pike|sq|plz|plaza|aly|alley)') }}
{%- endmacro %}

{% macro unit_marker() -%}
    {{ return('(?:apts?|apartments?|unit|ste|suite|lot|bldg|building|fl|flr|floor|rm|room|trlr|spc|space|pmb)') }}
{%- endmacro %}

{% macro direction_word() -%}
    {{ return('(?:(?:north|south|[ns])[. ]*(?:east|west|[ew])|north|south|east|west|[nsew])') }}
{%- endmacro %}

{% macro side_word() -%}
    {{ return('(?:\\pL|' ~ direction_word() ~ '|ext|extension|rear|front|upper|lower|up|down|upstairs|downstairs|bsmt'
        '|basement|side|ph|penthouse|left|right|back)') }}
{%- endmacro %}

{% macro saint_name() -%}
    {{ return('(?:albans|augustine|charles|clair|cloud|george|helens?|james|johns?|joseph|louis|lucie|marys?|paul'
        '|peters?|petersburg)') }}
{%- endmacro %}

{% macro city_prefix() -%}
    {{ return('(?:baton|cape|cedar|colorado|des|el|fort|ft|grand|la|las|little|long|los|mount|mt|new|palm|port|saint'
        '|salt lake|san|santa)') }}
{%- endmacro %}

{% macro city_suffix() -%}
    {{ return('(?:beach|city|falls|grove|heights|hills|park|rapids|ridge|springs)') }}
{%- endmacro %}
