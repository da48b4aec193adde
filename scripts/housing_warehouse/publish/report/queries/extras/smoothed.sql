with areas as (
    select
        county_geoid as area,
        *
    from marts.hsi_smoothed_county
    union all by name
    select
        state_fips as area,
        *
    from marts.hsi_smoothed_state
    union all by name
    select
        'US' as area,
        *
    from marts.hsi_smoothed_nation
    union all by name
    select
        concat(replace(region_set, '/', '%2F'), '/', region) as area,
        *
    from marts.hsi_smoothed_region
)

select
    area,
    first_week,
    is_bridged,
    cast(hsi as decimal(9, 4)) as hsi,
    cast(hsi_moe as decimal(9, 4)) as hsi_moe,
    cast(owner_pct_at_risk as decimal(9, 2)) as owner_pct,
    cast(renter_pct_at_risk as decimal(9, 2)) as renter_pct,
    cast(renter_pct_at_risk_moe as decimal(9, 2)) as renter_pct_moe
from areas
where coalesce(hsi, owner_pct_at_risk, renter_pct_at_risk) is not null
order by area, first_week
