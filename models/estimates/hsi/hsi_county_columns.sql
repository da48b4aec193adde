with incomes as (
    select
        series,
        county_geoid,
        {% for tenure in ['owner', 'renter'] -%}
            {% for category in range(1, 8) -%}
                min(units) filter (where tenure = '{{ tenure }}' and income_category = {{ category }})
                    as {{ tenure }}_units_{{ category }},
            {% endfor -%}
            min(income_source) filter (where tenure = '{{ tenure }}') as {{ tenure }}_income_source,
            count(units) filter (where tenure = '{{ tenure }}') = 7 as has_{{ tenure }}_incomes,
        {% endfor -%}
        left(county_geoid, 2) as state_fips
    from {{ ref('hsi_income_units') }}
    group by series, county_geoid
)

select
    incomes.*,
    baselines.owner_units,
    baselines.renter_units,
    baselines.occupied_units,
    baselines.units_at_risk as baseline_at_risk,
    baselines.owner_unsurveyed_at_risk,
    baselines.renter_unsurveyed_at_risk,
    case
        when incomes.renter_income_source is null and baselines.renter_units <> 0 then 'no_renter_incomes'
        when incomes.owner_income_source is null and baselines.owner_units <> 0 then 'no_owner_incomes'
        when
            baselines.pct_at_risk is null
            or (baselines.owner_units <> 0 and not incomes.has_owner_incomes)
            or (baselines.renter_units <> 0 and not incomes.has_renter_incomes)
            then if(baselines.contradiction is null, 'acs_gap', 'acs_contradiction')
    end as acs_gap_code,
    case acs_gap_code
        when 'no_renter_incomes'
            then 'ACS table S2503 is not loaded for this county, so there is no renter figure and no index.'
        when 'no_owner_incomes'
            then 'No owners'' incomes are loaded for this county, so there is no owner figure and no index.'
        when 'acs_gap' then 'The ACS gives no figure for a part that the index needs.'
        when 'acs_contradiction' then baselines.contradiction
    end || coalesce(' ' || codes.code_change, '') as acs_gap
from incomes
inner join {{ ref('hsi_baselines') }} as baselines on incomes.county_geoid = baselines.county_geoid
left join {{ ref('stg_census__county_codes') }} as codes on incomes.county_geoid = codes.county_geoid
