with parts as (
    select
        listed.county_geoid,
        listed.tract_geoid,
        listed.block_group,
        listed.place_code,
        listed.subdivision_code,
        listed.urban_rural,
        listed.cousubname,
        listed.placename,
        listed.logrecno,
        listed.cdbgname,
        listed.cdbgtype,
        listed.cdbg_id,
        listed.persons,
        listed.persons_under_120_ami,
        tracts.state_code,
        tracts.price_change,
        tracts.high_cost_rate,
        tracts.vacancy_rate,
        tracts.reason as tract_reason,
        coalesce(listed.countyname, tracts.county_name) as countyname,
        tracts.price_change_source,
        tracts.loans_source,
        tracts.vacancy_source,
        {{ first_known('unemployment_rate', 'unemployment_source', {
            'listed.place_unemployment_rate': 'bls_place',
            huds_place_rate('listed'): 'hud_block_group',
            'county.raw_unemployment_rate': 'county.unemployment_source',
            'listed.unemployment_rate': 'hud_block_group',
            'tracts.unemployment_rate': 'tracts.unemployment_source',
        }) }},
        -- HUD's block-group file has no loan counts. If it is the only source for a tract, the rate is the formula's
        -- scaled rate, with no rounding to whole foreclosures.
        case
            when tracts.loans is null then 100 * tracts.scale_factor * tracts.predicted_rate
            else tracts.foreclosure_rate
        end as foreclosure_rate
    from {{ ref('nsp_part_unemployment') }} as listed
    inner join {{ ref('nsp_estimates') }} as tracts on listed.tract_geoid = tracts.area_id
    left join {{ ref('nsp_county_predictors') }} as county on listed.county_geoid = county.county_geoid
),

-- Both ranks are over the same parts, so their sum orders the parts as the mean of the percentile ranks does.
ranked as (
    select
        *,
        foreclosure_rate is not null and vacancy_rate is not null as is_scored,
        rank() over (partition by is_scored order by foreclosure_rate)
        + rank() over (partition by is_scored order by vacancy_rate) as rank_sum
    from parts
)

select
    * exclude (rank_sum, tract_reason),
    case when is_scored then {{ rank_bin(10, 'partition by is_scored order by rank_sum') }} end as risk_score,
    {{ percent('persons_under_120_ami', 'persons') }} as pct_under_120_ami,
    case
        when persons > 0 then 100 * persons_under_120_ami >= {{ var('nsp_eligible_pct') }} * persons
        when persons = 0 then false
    end as is_eligible,
    case
        when foreclosure_rate is null then 'Its tract has no foreclosure rate. ' || tract_reason
        when vacancy_rate is null then 'Its tract has no vacancy rate.'
    end as reason
from ranked
