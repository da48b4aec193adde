{{ config(enabled=var('with_extras'), materialized='view') }}

with paid as (
    select
        county_geoid,
        month_start
    from {{ ref('profile_era') }}
    where month_start is not null and era_status in ('published', 'suppressed')
),

all_months as (
    select distinct month_start from paid
),

-- A county may have a total but no monthly figures. It then takes each month in which any county had payments.
months as (
    select
        *,
        true as are_own_months
    from paid
    union all
    select
        totals.county_geoid,
        all_months.month_start,
        false as are_own_months
    from {{ ref('profile_era') }} as totals
    cross join all_months
    where
        totals.month_start is null
        and totals.county_geoid not in (select paid.county_geoid from paid)
)

select
    months.county_geoid,
    months.are_own_months,
    count(*) as payment_months,
    count(need.smoothed_renters_at_risk) as mean_need_months,
    {{ stable_sum('need.smoothed_renters_at_risk') }} / nullif(mean_need_months, 0) as mean_renters_at_risk
from months
inner join {{ ref('profile_smoothed') }} as need
    on months.county_geoid = need.county_geoid and months.month_start = need.month_start
group by months.county_geoid, months.are_own_months
