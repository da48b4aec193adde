{% macro is_contradiction(units, other_units) -%}
    abs({{ units }} - {{ other_units }})
    > {{ var('acs_max_table_gap_share') }} * greatest({{ units }}, {{ other_units }})
{%- endmacro %}
