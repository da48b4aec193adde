{{ config(materialized='view') }}

with moments as (
    -- p is the price change, h the high-cost rate, u unemployment and y the foreclosure rate.
    select
        count(*) as state_count,
        avg(high_cost_rate order by state_fips) as mean_h,
        avg(price_change order by state_fips) as mean_p,
        avg(unemployment_rate order by state_fips) as mean_u,
        avg(foreclosure_rate order by state_fips) as mean_y,
        covar_pop(high_cost_rate, high_cost_rate order by state_fips) as hh,
        covar_pop(high_cost_rate, price_change order by state_fips) as hp,
        covar_pop(high_cost_rate, unemployment_rate order by state_fips) as hu,
        covar_pop(high_cost_rate, foreclosure_rate order by state_fips) as hy,
        covar_pop(price_change, price_change order by state_fips) as pp,
        covar_pop(price_change, unemployment_rate order by state_fips) as pu,
        covar_pop(price_change, foreclosure_rate order by state_fips) as py,
        covar_pop(unemployment_rate, unemployment_rate order by state_fips) as uu,
        covar_pop(unemployment_rate, foreclosure_rate order by state_fips) as uy,
        covar_pop(foreclosure_rate, foreclosure_rate order by state_fips) as yy
    from {{ ref('nsp_state_predictors') }}
    where price_change + high_cost_rate + unemployment_rate + foreclosure_rate is not null
),

-- Cramer's rule on the covariances.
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
    used.coefficient as used_value,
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
left join {{ ref('stg_weights__coefficients') }} as used on seeded.term = used.term and used.term <> 'r_squared'
where solved.state_count > 0
