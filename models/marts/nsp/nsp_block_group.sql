select
    left(county_geoid, 2) as state,
    right(county_geoid, 3) as county,
    place_code as place,
    subdivision_code as cousub,
    right(tract_geoid, 6) as tract,
    urban_rural as ur,
    block_group as blkgrp,
    county_geoid,
    tract_geoid,
    cdbg_id as cdbguogid,
    cdbgname,
    cdbgtype,
    state_code as sta,
    logrecno,
    countyname,
    cousubname,
    placename,
    case
        when persons > 0 and persons_under_120_ami is not null
            then if(100 * persons_under_120_ami >= {{ var('nsp_eligible_pct') }} * persons, 'Y', 'N')
        when persons = 0 then 'N'
    end as middle_low_mod_eligible,
    risk_score as estimated_foreclosure_abandonment_risk_score,
    {{ percent('persons_under_120_ami', 'persons') }} as percent_lt_120_ami,
    cast(persons_under_120_ami as bigint) as persons_lt_120_ami,
    cast(persons as bigint) as total_persons,
    price_change as ofheo_cbsa_home_price_decline_since_peak,
    unemployment_rate as bls_place_or_county_unempoloyment_rate_0608,
    high_cost_rate as hmda_hi_cost_loan_rate,
    foreclosure_rate as predicted_18_month_underlying_problem_foreclosure_rate,
    vacancy_rate as usps_residential_vacacancy_rate,
    reason
from {{ ref('nsp_risk_scores') }}
