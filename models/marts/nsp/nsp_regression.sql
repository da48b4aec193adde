{% set names = {'p': 'price_change', 'h': 'high_cost_rate', 'u': 'unemployment_rate', 'y': 'foreclosure_rate'} %}
with moments as (
    select
        {% for letter, name in names.items() -%}
            avg({{ name }} order by state_fips) as mean_{{ letter }},
            {% for other, other_name in names.items() if other >= letter -%}
                covar_pop({{ name }}, {{ other_name }} order by state_fips) as {{ letter ~ other }},
            {% endfor -%}
        {% endfor -%}
        count(*) as state_count
    from {{ ref('nsp_state') }}
    where {{ names.values() | join(' + ') }} is not null
),

-- Cramer's rule on the covariances of price (p), high cost (h), unemployment (u) and the foreclosure rate (y).
solved as (
    select
        *,
        pp * (hh * uu - hu * hu) - hp * (hp * uu - hu * pu) + pu * (hp * hu - hh * pu) as full_determinant,
        -- There is no fit from fewer than five states, or from predictors that move together exactly.
        case when state_count > 4 and full_determinant > 1e-12 * pp * hh * uu then full_determinant end as determinant,
        (py * (hh * uu - hu * hu) - hp * (hy * uu - hu * uy) + pu * (hy * hu - hh * uy)) / determinant as price_change,
        (pp * (hy * uu - hu * uy) - py * (hp * uu - hu * pu) + pu * (hp * uy - hy * pu))
        / determinant as high_cost_rate,
        (pp * (hh * uy - hy * hu) - hp * (hp * uy - hy * pu) + py * (hp * hu - hh * pu)) / determinant
            as unemployment_rate
    from moments
)

select
    seeded.term,
    seeded.coefficient as hud_value,
    solved.state_count,
    case seeded.term
        when 'price_change' then solved.price_change
        when 'high_cost_rate' then solved.high_cost_rate
        when 'unemployment_rate' then solved.unemployment_rate
        when 'intercept'
            then
                solved.mean_y - solved.price_change * solved.mean_p - solved.high_cost_rate * solved.mean_h
                - solved.unemployment_rate * solved.mean_u
        when 'r_squared'
            then
                (
                    solved.price_change * solved.py
                    + solved.high_cost_rate * solved.hy
                    + solved.unemployment_rate * solved.uy
                )
                / nullif(solved.yy, 0)
    end as refit_value
from solved
cross join {{ ref('nsp_coefficients') }} as seeded
where solved.state_count > 0
