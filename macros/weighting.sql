{#
    The index's one weighting rule, for owners and renters, alpha and gamma alike:
    the units at risk are the sum, over categories, of each one's units times its weight in percent.
#}
{% macro units_at_risk(units, weight_pct) -%}
    {{ strict_sum('case when ' ~ units ~ ' = 0 then 0 else ' ~ units ~ ' * ' ~ weight_pct ~ ' / 100 end') }}
{%- endmacro %}

{# A sum that is NULL when any part is, since a missing part is not zero. #}
{% macro strict_sum(part) -%}
    case when count({{ part }}) = count(*) then {{ stable_sum(part) }} end
{%- endmacro %}

{# Floating-point sums vary with the order of rows. Adding to nine decimal places does not. #}
{% macro stable_sum(part) -%}
    cast(sum(cast({{ part }} as decimal(18, 9))) as double)
{%- endmacro %}

{% macro percent(part, whole) -%}
    100 * cast({{ part }} as double) / nullif({{ whole }}, 0)
{%- endmacro %}

{# The index: the share of units not at risk now, over that share at baseline, and at most 1. #}
{% macro stability_index(pct_at_risk, baseline_pct_at_risk) -%}
    {{ at_most('(100 - ' ~ pct_at_risk ~ ') / nullif(100 - ' ~ baseline_pct_at_risk ~ ', 0)', 1) }}
{%- endmacro %}

{# Over rows of replicates 0 to 80, where 0 is the full sample: the estimate itself. #}
{% macro full_sample(estimate) -%}
    min({{ estimate }}) filter (where replicate = 0)
{%- endmacro %}

{# Over the same rows: the 90% margin of error. The variance is 4/80 of the squared differences from the estimate. #}
{% macro margin_of_error(estimate) -%}
    case
        when count({{ estimate }}) = 81
            then 1.645 * sqrt(4 / 80) * list_distance(
                list(coalesce({{ estimate }}, 0) order by replicate),
                list_resize(cast([] as double[]), 81, coalesce({{ full_sample(estimate) }}, 0))
            )
    end
{%- endmacro %}

{# 1 to `bins` by rank within a window. Equal values share a bin. #}
{% macro rank_bin(bins, window) -%}
    cast(least({{ bins }}, 1 + floor(round({{ bins }} * percent_rank() over ({{ window }}), 9))) as integer)
{%- endmacro %}
