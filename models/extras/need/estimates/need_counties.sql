{{ config(enabled=var('with_extras')) }}

{% set counts = [
    'renter_households', 'very_low_income_renters', 'extremely_low_income_renters', 'severely_burdened_renters'
] %}
with sites as (
    select
        county_geoid,
        coalesce(min(partial_reason), 'No month of the court file has a count for all of it.') as reason
    from {{ ref('stg_filings__sites') }}
    group by county_geoid
),

states_with_input as (
    select left(county_geoid, 2) as state_fips from {{ ref('need_renters') }}
    union distinct
    select left(county_geoid, 2) as state_fips from {{ ref('need_annual_filings') }}
    union distinct
    select left(county_geoid, 2) as state_fips from sites
),

areas as (
    select
        county_geoid,
        county_name,
        false as is_planning_region
    from {{ ref('counties') }}
    where
        state_fips in (select states_with_input.state_fips from states_with_input)
        or (not is_territory and exists (select 1 from states_with_input))
    union all
    select
        county_geoid,
        coalesce(area_name, 'Planning region ' || county_geoid) as county_name,
        is_planning_region
    from {{ ref('need_renters') }}
    where is_planning_region
),

joined as (
    select
        areas.county_geoid,
        areas.county_name,
        areas.is_planning_region,
        states.state_fips,
        states.state_code,
        chas.chas_period,
        {% for name in counts -%}
            chas.{{ name }},
            chas.{{ name }}_moe,
        {% endfor -%}
        filed.annual_filings,
        filed.annual_filings_lower,
        filed.annual_filings_upper,
        filed.filings_through,
        filed.filings_source,
        filed.filings_publisher,
        filed.are_filings_modelled,
        filed.filings_caveat,
        filed.filings_pct_of_2019,
        filed.filings_pct_of_year_before,
        if(filed.annual_filings is null, null, filed.filings_caveat is not null) as is_lower_bound,
        {{ percent('chas.severely_burdened_renters', 'chas.renter_households') }} as severely_burdened_pct,
        case
            when
                severely_burdened_pct + chas.very_low_income_renters + chas.renter_households_moe
                + chas.very_low_income_renters_moe + chas.severely_burdened_renters_moe is not null then null
            when chas.renter_households = 0 then 'It has no renters.'
            when chas.county_geoid is not null then 'CHAS Table 8 has an empty cell for it.'
            when not exists (select 1 from {{ ref('need_renters') }}) then 'CHAS Table 8 for counties is not loaded.'
            when bool_or(areas.is_planning_region) over (partition by states.state_fips)
                then 'This CHAS release gives the state by planning region. That of 2017-2021 has its counties.'
            else 'The CHAS table that is loaded has no row for it.'
        end as renters_reason,
        coalesce(chas.renter_households, filed.publisher_renters, acs.renter_units) as known_renters,
        if(filed.annual_filings is not null, known_renters, null) as filings_renters,
        case
            when filings_renters is null then null
            when chas.renter_households is not null then 'chas'
            when filed.publisher_renters is not null then filed.filings_publisher
            else 'acs'
        end as filings_renters_source,
        {{ percent('filed.annual_filings', 'filings_renters') }} as filings_per_100_renters,
        nullif(concat_ws(
            ' ',
            case
                when areas.is_planning_region then 'Filings are given by county, and not by planning region.'
                when not coalesce(filed.has_court_months, false)
                    then coalesce(sites.reason, 'No monthly court filings are loaded for it.')
            end,
            case
                when filed.county_geoid is not null or areas.is_planning_region then filed.reason
                when exists (select 1 from {{ ref('stg_eviction_lab__counties') }})
                    then concat_ws(' ', 'The Eviction Lab''s file has no figure for it.', codes.code_change)
                else 'The Eviction Lab''s estimates are not loaded.'
            end,
            case
                when filed.annual_filings is null or filings_per_100_renters is not null then null
                when filings_renters = 0 then 'It has no renters, so there is no rate.'
                else 'No CHAS or ACS table gives its renters, so there is no rate.'
            end
        ), '') as filings_reason
    from areas
    inner join {{ ref('states') }} as states on left(areas.county_geoid, 2) = states.state_fips
    left join {{ ref('need_renters') }} as chas on areas.county_geoid = chas.county_geoid
    left join {{ ref('need_annual_filings') }} as filed on areas.county_geoid = filed.county_geoid
    left join {{ ref('hsi_baselines') }} as acs on areas.county_geoid = acs.county_geoid
    left join sites on areas.county_geoid = sites.county_geoid
    left join {{ ref('stg_census__county_codes') }} as codes on areas.county_geoid = codes.county_geoid
)

-- What it costs to file differs by state, so ranks are within one, and for filings within a publisher and year.
select
    *,
    case
        when severely_burdened_pct is not null
            then rank() over (partition by state_fips order by severely_burdened_pct desc nulls last)
    end as severely_burdened_rank,
    case
        when filings_per_100_renters is not null
            then rank() over (alike order by filings_per_100_renters desc nulls last)
    end as filings_rank,
    count(filings_per_100_renters) over alike as filings_ranked_counties,
    exists(
        select 1 from {{ source('loader', 'files') }} as loaded
        where loaded.is_synthetic and loaded.kind is not null
    ) as is_synthetic
from joined
window alike as (partition by state_fips, filings_publisher, year(filings_through))
