with rates as (
    select
        *,
        'published' as series
    from {{ ref('hsi_cell_rates') }}
    {% if var('with_extras') %}
        -- Extra: the smoothed index's rates.
        union all by name
        select *, 'smoothed' as series from {{ ref('hsi_smoothed_cell_rates') }}  -- noqa: LT09
    {% endif %}
)

select
    series,
    state_fips,
    first_week,
    {% for tenure in ['owner', 'renter'] -%}
        {% for category in range(1, 8) -%}
            min(pct_at_risk) filter (where tenure = '{{ tenure }}' and income_category = {{ category }})
                as {{ tenure }}_pct_{{ category }},
            bool_or(is_thin) filter (where tenure = '{{ tenure }}' and income_category = {{ category }})
                as {{ tenure }}_is_thin_{{ category }},
        {% endfor -%}
    {% endfor -%}
    replicate
from rates
group by series, state_fips, first_week, replicate
