with hud as (
    select * from {{ ref('stg_hud__areas') }}
    where area_level = 'county'
),

bls as (
    select
        area_id,
        unemployment_rate,
        if(is_annual_mean, 'bls_annual_mean', 'bls_county') as unemployment_source,
        -- HUD's rate is for June 2008, so it is preferred to the mean for that year.
        if(is_annual_mean and {{ is_huds_month() }}, null, unemployment_rate) as preferred_rate
    from {{ ref('stg_bls__unemployment') }}
    where area_level = 'county'
),

fhfa as (
    select
        *,
        -- HUD's price change used the whole series, so it is preferred to one from an index that may lack the peak.
        if(may_miss_peak and {{ is_huds_month() }}, null, price_change) as preferred_change
    from {{ ref('nsp_county_prices') }}
)

select
    counties.county_geoid,
    hud.county_name,
    hud.households,
    {{ first_known('loans', 'loans_source', {'hmda.loans': 'hmda', 'hud.loans': 'hud_county'}) }},
    coalesce(hmda.high_cost_loans, hud.high_cost_loans) as high_cost_loans,
    {{ first_known('addresses', 'vacancy_source', {'usps.addresses': 'usps', 'hud.addresses': 'hud_county'}) }},
    coalesce(usps.vacant_addresses, hud.vacant_addresses) as vacant_addresses,
    {{ first_known('price_change', 'price_change_source', {
        'fhfa.preferred_change': 'fhfa.price_change_source',
        'hud.price_change': 'hud_county',
        'fhfa.price_change': 'fhfa.price_change_source',
    }) }},
    {{ first_known('unemployment_rate', 'unemployment_source', {
        'bls.preferred_rate': 'bls.unemployment_source',
        'hud.unemployment_rate': 'hud_county',
        'bls.unemployment_rate': 'bls.unemployment_source',
    }) }},
    -- The tract and place models use these three to choose between a county's figure and HUD's for the smaller area.
    fhfa.preferred_change as raw_price_change,
    bls.preferred_rate as raw_unemployment_rate,
    if({{ is_huds_month() }}, hud.unemployment_rate, null) as hud_unemployment_rate
from {{ ref('nsp_counties') }} as counties
left join hud on counties.county_geoid = hud.area_id
left join {{ ref('nsp_county_counts') }} as hmda on counties.county_geoid = hmda.county_geoid and hmda.is_hmda_used
left join {{ ref('nsp_county_counts') }} as usps on counties.county_geoid = usps.county_geoid and usps.is_usps_used
left join fhfa on counties.county_geoid = fhfa.county_geoid
-- BLS reports past years under today's codes.
left join bls as own on counties.county_geoid = own.area_id
left join bls on coalesce(own.area_id, counties.later_geoid) = bls.area_id
