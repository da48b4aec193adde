{# Patterns for telling the street from the city in an address of one cell. #}

{% macro cell_closing_suffix() -%}
    {{ return('(?:st|street|ave?|avenue|rd|road|dr|drive|blvd|boulevard|ln|lane|ct|pl|pkwy|parkway|hwy|highway)') }}
{%- endmacro %}

{% macro cell_other_suffix() -%}
    {{ return('(?:court|place|way|cir|circle|terr?|terrace|trl|trail|loop|pike|sq|plz|plaza|aly|alley)') }}
{%- endmacro %}

{% macro cell_unit_marker() -%}
    {{ return('(?:apts?|apartments?|unit|ste|suite|lot|bldg|building|fl|flr|floor|rm|room|trlr|spc|space)') }}
{%- endmacro %}

{% macro cell_side_word() -%}
    {{ return('(?:\\pL|[ns]\\.?[ew]|north|south|east|west|(?:north|south)(?:east|west)|ext|extension|rear|front|upper'
        '|lower|up|down|upstairs|downstairs|bsmt|basement|side|ph|penthouse|left|right|back)') }}
{%- endmacro %}

{% macro cell_saint() -%}
    {{ return('(?:albans|augustine|charles|clair|cloud|george|helens?|james|johns?|joseph|louis|lucie|marys?|paul'
        '|peters?|petersburg)') }}
{%- endmacro %}

{% macro cell_city_prefix() -%}
    {{ return('(?:baton|cape|cedar|colorado|des|el|fort|ft|grand|la|las|little|long|los|mount|mt|new|palm|port|saint'
        '|salt lake|san|santa)') }}
{%- endmacro %}

{% macro cell_city_suffix() -%}
    {{ return('(?:beach|city|falls|grove|heights|hills|park|rapids|ridge|springs)') }}
{%- endmacro %}
