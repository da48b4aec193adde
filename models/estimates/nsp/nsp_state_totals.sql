with candidates as (
    select
        state_fips,
        max(foreclosure_starts) as foreclosure_starts,
        max(mortgages) as mortgages,
        'given' as totals_origin,
        if(count(given_mortgages) > 0, 'given', 'owner_mortgages') as mortgages_source
    from {{ ref('stg_nsp__state_totals') }}
    group by state_fips
    union all
    select
        left(area_id, 2) as state_fips,
        sum(hud_foreclosures) as foreclosure_starts,
        sum(hud_mortgages) as mortgages,
        'hud_counties' as totals_origin,
        'hud_counties' as mortgages_source
    from {{ ref('stg_hud__areas') }}
    -- HUD's figures are of the 18 months to June 2008, and say nothing of another period.
    where area_level = 'county' and {{ is_huds_month() }}
    group by state_fips
)

select * from candidates
where state_fips is not null and foreclosure_starts is not null and mortgages is not null
qualify row_number() over (partition by state_fips order by totals_origin = 'given' desc) = 1
