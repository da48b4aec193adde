{{ config(enabled=var('with_extras')) }}

select
    region_set,
    region,
    region_id,
    count(*) as county_count,
    string_agg(distinct state_code, ', ' order by state_code) as state_codes,
    string_agg(distinct reason, ' ' order by reason) as region_reason,
    sum(households) as households,
    count(households) as household_counties,
    sum(renter_households) as renter_households,
    count(renter_households) as renter_counties,
    case
        when not bool_or(renter_households_source is not distinct from 'acs')
            then {{ independent_margin('chas_renter_households') }}
    end as renter_households_moe,

    -- Only published figures are added, so subtracting the counties from the sum cannot reveal a suppressed one.
    -- If some counties are unknown and the rest are zero, the sum is NULL, because zero would read as no aid.
    bool_or(era_status = 'published') or count(era_amount) = count(*) as has_aid_figure,
    min(era_origin) as era_origin,
    if(has_aid_figure, sum(era_amount), null) as era_amount,
    if(has_aid_figure, sum(era_addresses), null) as era_addresses,
    if(has_aid_figure, {{ covered_ratio('era_amount', 'renter_households') }}, null) as era_per_renter_household,
    if(has_aid_figure, {{ covered_ratio('era_amount', 'renters_at_risk') }}, null) as era_per_renter_at_risk,
    if(has_aid_figure, {{ covered_ratio('era_amount', 'mean_renters_at_risk') }}, null) as era_per_mean_renter_at_risk,
    count(era_amount) as era_counties,
    count(*) filter (where era_status = 'suppressed') as era_suppressed_counties,
    {{ coverage_share('era_amount') }} as era_coverage_share,
    case
        when count(era_status) > 0 and count(era_origin) = 0 then 'No payments or released county figures are loaded.'
        when count(era_amount) < count(*)
            then format(
                'Counties whose aid is known: {} of {}. Suppressed: {}. Not covered, or with no figure: {}.',
                count(era_amount), count(*), era_suppressed_counties,
                count(*) - count(era_amount) - era_suppressed_counties
            )
        when count(era_reason) > 0 then 'Its counties may lack payments: see era_reason in county_housing_profile.'
    end as era_reason,
    {{ stable_sum('mean_renters_at_risk') }} as mean_renters_at_risk,

    sum(chas_renter_households) as chas_renter_households,
    {{ independent_margin('chas_renter_households') }} as chas_renter_households_moe,
    sum(very_low_income_renters) as very_low_income_renters,
    {{ independent_margin('very_low_income_renters') }} as very_low_income_renters_moe,
    sum(extremely_low_income_renters) as extremely_low_income_renters,
    {{ independent_margin('extremely_low_income_renters') }} as extremely_low_income_renters_moe,
    sum(severely_burdened_renters) as severely_burdened_renters,
    {{ independent_margin('severely_burdened_renters') }} as severely_burdened_renters_moe,
    100 * {{ covered_ratio('severely_burdened_renters', 'chas_renter_households') }} as severely_burdened_pct,
    count(severely_burdened_renters) as low_income_counties,
    {{ coverage_share('severely_burdened_renters') }} as low_income_coverage_share,

    sum(annual_filings) as annual_filings,
    100 * {{ covered_ratio('annual_filings', 'filings_renters') }} as filings_per_100_renters,
    if(count(distinct filings_source) > 1, 'mixed', min(filings_source)) as filings_source,
    string_agg(distinct filings_publisher, ', ' order by filings_publisher) as filings_publisher,
    bool_or(is_lower_bound) as is_lower_bound,
    min(filings_through) as filings_through,
    max(filings_through) as latest_filings_through,
    count(annual_filings) as filings_counties,
    {{ coverage_share('annual_filings') }} as filings_coverage_share,
    sum(annual_filings) filter (where filings_source = 'court') as court_filings,
    count(annual_filings) filter (where filings_source = 'court') as court_filings_counties,

    {{ coverage_share('smoothed_geoid') }} as smoothed_coverage_share,
    {{ coverage_share('published_geoid') }} as hsi_coverage_share,

    sum(estimated_number_foreclosures) as estimated_number_foreclosures,
    100 * {{ covered_ratio('estimated_number_foreclosures', 'mortgages') }} as estimated_foreclosure_rate,
    count(estimated_number_foreclosures) as nsp_counties,
    {{ coverage_share('estimated_number_foreclosures') }} as nsp_coverage_share,

    min(eviction_year) as eviction_year,
    100 * {{ covered_ratio('households_threatened', 'lab_renters') }} as eviction_threatened_pct,
    100 * {{ covered_ratio('lab_filings', 'lab_renters') }} as eviction_filings_per_100_renters,
    count(lab_filings) as eviction_counties,
    {{ coverage_share('lab_filings') }} as eviction_coverage_share
from {{ ref('region_county_figures') }}
group by region_set, region, region_id
