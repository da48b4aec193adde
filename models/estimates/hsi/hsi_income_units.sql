with paying as (
    select
        incomes.county_geoid,
        incomes.tenure,
        incomes.category as income_category,
        if(incomes.tenure = 'owner' and incomes.quantity = 'income', 'S2506', 'S2503') as income_source,
        case
            when baseline.units = 0 then 0
            -- S2506 counts only owners with a mortgage. S2503 counts all renters or all owners, so it is multiplied by
            -- the share who pay rent or a mortgage.
            when income_source = 'S2506' then incomes.units
            else incomes.units * baseline.paying_units / baseline.units
        end as units
    from {{ ref('hsi_county_units') }} as incomes
    inner join {{ ref('hsi_tenure_baseline') }} as baseline
        on incomes.county_geoid = baseline.county_geoid and incomes.tenure = baseline.tenure
    where incomes.quantity in ('income', 'owner_income')
)

select
    county_geoid,
    tenure,
    income_category,
    income_source,
    units,
    'published' as series
from paying
where tenure = 'renter' or income_source = 'S2506'
{% if var('with_extras') %}
    -- Extra: the smoothed index's units.
    union all
    {{ smoothed_incomes('paying') }}
{% endif %}
