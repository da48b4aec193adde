{% macro units_at_risk(units, weight_pct) -%}
    {{ strict_sum('case when ' ~ units ~ ' = 0 then 0 else ' ~ units ~ ' * ' ~ weight_pct ~ ' / 100 end') }}
{%- endmacro %}

{% macro strict_sum(part) -%}
    case when count({{ part }}) = count(*) then {{ stable_sum(part) }} end
{%- endmacro %}

{% macro stable_sum(part) -%}
    cast(sum(cast({{ part }} as decimal(18, 9))) as double)
{%- endmacro %}

{% macro percent(part, whole) -%}
    100 * cast({{ part }} as double) / nullif({{ whole }}, 0)
{%- endmacro %}

{% macro stability_index(pct_at_risk, baseline_pct_at_risk) -%}
    {{ at_most('(100 - ' ~ pct_at_risk ~ ') / nullif(100 - ' ~ baseline_pct_at_risk ~ ', 0)', 1) }}
{%- endmacro %}

{% macro full_sample(estimate) -%}
    min({{ estimate }}) filter (where replicate = 0)
{%- endmacro %}

{% macro margin_of_error(estimate) -%}
    case
        when count({{ estimate }}) = 81
            then 1.645 * sqrt(4 / 80) * list_distance(
                list(coalesce({{ estimate }}, 0) order by replicate),
                list_resize(cast([] as double[]), 81, coalesce({{ full_sample(estimate) }}, 0))
            )
    end
{%- endmacro %}

{% macro rank_bin(bins, window) -%}
    cast(least({{ bins }}, 1 + floor(round({{ bins }} * percent_rank() over ({{ window }}), 9))) as integer)
{%- endmacro %}
