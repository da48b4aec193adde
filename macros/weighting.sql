{% macro at_risk(units, weight_pct) -%}
    case when {{ units }} = 0 then 0 else {{ units }} * {{ weight_pct }} / 100 end
{%- endmacro %}

{% macro units_at_risk(units, weight_pct) -%}
    {{ strict_sum(at_risk(units, weight_pct)) }}
{%- endmacro %}

{% macro apply_alpha_weights(burdens, by) -%}
    select
        {{ by | join(', ') }},
        {{ units_at_risk('units', 'alpha_pct') }} as units_at_risk,
        -- Step 6 of either appendix adds these to each period: owners with no mortgage, and renters who pay no rent.
        {{ units_at_risk('if(makes_no_payment and alpha_pct > 0, units, 0)', 'alpha_pct') }} as unsurveyed_at_risk
    from {{ burdens }}
    group by all
{%- endmacro %}

{% macro apply_gamma_weights(answers, by) -%}
    select
        {{ by | join(', ') }},
        count(*) as respondents,
        {{ stable_sum('household_weight') }} as households,
        {{ units_at_risk('household_weight', 'gamma_pct') }} as households_at_risk
    from {{ answers }}
    group by all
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
    {%- set uncapped -%}
        (100 - {{ pct_at_risk }}) / nullif(100 - {{ baseline_pct_at_risk }}, 0)
    {%- endset -%}
    {{ at_most(uncapped, 1) }}
{%- endmacro %}

{% macro full_sample(estimate) -%}
    min({{ estimate }}) filter (where replicate = 0)
{%- endmacro %}

{% macro margin_of_error(estimate) -%}
    {%- set exact -%}
        cast(try_cast({{ estimate }} as decimal(18, 12)) as decimal(19, 12))
    {%- endset -%}
    case
        when count({{ exact }}) = 81
            then 1.645 * sqrt(4 / 80 * cast(
                sum({{ exact }} * {{ exact }})
                - 2 * {{ full_sample(exact) }} * sum({{ exact }})
                + 81 * {{ full_sample(exact) }} * {{ full_sample(exact) }} as double
            ))
    end
{%- endmacro %}

{% macro rank_bin(bins, window) -%}
    cast(least({{ bins }}, 1 + floor(round({{ bins }} * percent_rank() over ({{ window }}), 9))) as integer)
{%- endmacro %}
