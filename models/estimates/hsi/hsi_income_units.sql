select
    incomes.county_geoid,
    incomes.tenure,
    incomes.category as income_category,
    case
        when baseline.units = 0 then 0
        -- S2506 counts owners with a mortgage already. S2503 counts all renters, so the county's paying share applies.
        when incomes.tenure = 'owner' then incomes.units
        else incomes.units * baseline.paying_units / baseline.units
    end as units
from {{ ref('hsi_county_units') }} as incomes
inner join {{ ref('hsi_tenure_baseline') }} as baseline
    on incomes.county_geoid = baseline.county_geoid and incomes.tenure = baseline.tenure
where incomes.quantity = 'income'
