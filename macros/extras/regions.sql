{% macro sum_beside(figure, other) -%}
    cast(sum(cast({{ figure }} as decimal(24, 9))) filter (where {{ other }} is not null) as double)
{%- endmacro %}

{% macro covered_ratio(part, whole) -%}
    {{ sum_beside(part, whole) }} / nullif({{ sum_beside(whole, part) }}, 0)
{%- endmacro %}

{% macro coverage_share(figure) -%}
    case
        when count({{ figure }}) = count(*) then 1
        when count({{ figure }}) = 0 then 0
        else {{ sum_beside('renter_households', figure) }} / nullif({{ strict_sum('renter_households') }}, 0)
    end
{%- endmacro %}

{% macro independent_margin(figure) -%}
    case
        when count({{ figure }}_moe) filter (where {{ figure }} is not null) = count({{ figure }})
            then sqrt({{ sum_beside(figure ~ '_moe ^ 2', figure) }})
    end
{%- endmacro %}
