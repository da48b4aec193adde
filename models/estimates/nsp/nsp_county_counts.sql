with hud_levels as (
    select
        left(area_id, 5) as county_geoid,
        sum(loans) as loans,
        sum(addresses) as addresses
    from {{ ref('stg_hud__areas') }}
    group by county_geoid, area_level
),

-- HUD's tracts and places add up to its counties, so any of its three files gives a county's full count.
hud as (
    select
        county_geoid,
        max(loans) filter (where {{ is_huds_loan_years() }}) as loans,
        max(addresses) filter (where {{ is_huds_month() }}) as addresses
    from hud_levels
    group by county_geoid
),

state_years as (
    select
        left(county_geoid, 2) as state_fips,
        count(distinct loan_year) > {{ var('nsp_last_loan_year') }} - {{ var('nsp_first_loan_year') }} as has_each_year
    from {{ ref('nsp_loan_counts') }}
    group by state_fips
),

hmda as (
    select
        county_geoid,
        min(file_name) as file_name,
        sum(loans) as loans,
        sum(high_cost_loans) as high_cost_loans
    from {{ ref('nsp_loan_counts') }}
    group by county_geoid
),

usps as (
    select
        left(tract_geoid, 5) as county_geoid,
        min(file_name) as file_name,
        sum(addresses) as addresses,
        sum(vacant_addresses) as vacant_addresses
    from {{ ref('stg_usps__vacancy') }}
    where addresses is not null and vacant_addresses is not null
    group by county_geoid
),

listed as (
    select county_geoid from hmda
    union distinct
    select county_geoid from usps
)

-- HUD counted the same loans and addresses. If the agency's files have clearly fewer, they are incomplete, and HUD's
-- counts are used.
select
    listed.county_geoid,
    hmda.file_name as hmda_file_name,
    hmda.loans,
    hmda.high_cost_loans,
    state_years.has_each_year,
    hud.loans is null
    or (state_years.has_each_year and hmda.loans >= {{ var('nsp_min_coverage_share') }} * hud.loans) as is_hmda_used,
    usps.file_name as usps_file_name,
    usps.addresses,
    usps.vacant_addresses,
    hud.addresses is null or usps.addresses >= {{ var('nsp_min_coverage_share') }} * hud.addresses as is_usps_used
from listed
left join hmda on listed.county_geoid = hmda.county_geoid
left join usps on listed.county_geoid = usps.county_geoid
left join hud on listed.county_geoid = hud.county_geoid
left join state_years on left(listed.county_geoid, 2) = state_years.state_fips
