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
