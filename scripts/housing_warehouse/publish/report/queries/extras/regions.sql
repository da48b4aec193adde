with unknown_codes as (
    select
        region_set,
        region,
        min(reason_code) as region_code
    from marts.region_counties
    group by region_set, region
)

select
    regions.region as name,
    regions.region_set,
    regions.county_count,
    regions.state_codes,
    unknown_codes.region_code,
    regions.era_amount,
    regions.era_per_renter_household,
    regions.era_per_mean_renter_at_risk,
    regions.estimated_number_foreclosures,
    cast(regions.estimated_foreclosure_rate as decimal(12, 3)) as estimated_foreclosure_rate,
    concat(replace(regions.region_set, '/', '%2F'), '/', regions.region) as id
from marts.region_profile as regions
left join unknown_codes on regions.region_set = unknown_codes.region_set and regions.region = unknown_codes.region
order by regions.region_set, name
