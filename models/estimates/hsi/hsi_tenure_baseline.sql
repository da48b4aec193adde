with totals as (
    select
        county_geoid,
        tenure,
        min(units) filter (where quantity = 'units') as units,
        min(units) filter (where quantity = 'paying') as paying_units,
        min(min(units) filter (where quantity = 'occupied')) over (partition by county_geoid) as occupied_units
    from {{ ref('hsi_county_units') }}
    group by county_geoid, tenure
),

burdens as (
    select
        counted.*,
        alphas.alpha_pct,
        alphas.makes_no_payment
    from {{ ref('hsi_county_units') }} as counted
    left join {{ ref('stg_weights__alphas') }} as alphas
        on counted.tenure = alphas.tenure and counted.category = alphas.category
    where counted.quantity = 'burden'
),

weighted as (
    {{ apply_alpha_weights('burdens', by=['county_geoid', 'tenure']) }}
)

select
    totals.*,
    weighted.unsurveyed_at_risk,
    -- A county with no owners, or no renters, has none at risk, whatever the ACS shows for their costs.
    case when totals.units = 0 then 0 else weighted.units_at_risk end as units_at_risk
from totals
inner join weighted on totals.county_geoid = weighted.county_geoid and totals.tenure = weighted.tenure
