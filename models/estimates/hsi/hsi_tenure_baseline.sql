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

weighted as (
    select
        burdens.county_geoid,
        burdens.tenure,
        {{ units_at_risk('burdens.units', 'alphas.alpha_pct') }} as units_at_risk,
        -- Step 6 of each appendix adds these to every period: the units at risk among owners with no mortgage and
        -- renters who pay no rent.
        {{ units_at_risk(
            'if(alphas.makes_no_payment and alphas.alpha_pct > 0, burdens.units, 0)', 'alphas.alpha_pct'
        ) }} as unsurveyed_at_risk
    from {{ ref('hsi_county_units') }} as burdens
    left join {{ ref('stg_weights__alphas') }} as alphas
        on burdens.tenure = alphas.tenure and burdens.category = alphas.category
    where burdens.quantity = 'burden'
    group by burdens.county_geoid, burdens.tenure
)

select
    totals.*,
    weighted.unsurveyed_at_risk,
    -- A county with no owners, or no renters, has none at risk, whatever the ACS shows for their costs.
    case when totals.units = 0 then 0 else weighted.units_at_risk end as units_at_risk
from totals
inner join weighted on totals.county_geoid = weighted.county_geoid and totals.tenure = weighted.tenure
