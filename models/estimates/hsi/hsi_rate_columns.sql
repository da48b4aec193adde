with rates as (
    {% for series, model in {'published': 'hsi_cell_rates', 'smoothed': 'hsi_smoothed_cell_rates'}.items() -%}
        select
            '{{ series }}' as series,
            tenure,
            state_fips,
            income_category,
            first_week,
            replicate,
            pct_at_risk,
            is_thin
        from {{ ref(model) }}
        {{ 'union all' if not loop.last }}
    {% endfor -%}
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
