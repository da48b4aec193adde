{% set keyed = {
    'stg_hud__areas': 'area_id', 'stg_hud__block_group_parts': 'tract_geoid', 'stg_fhfa__price_indexes': 'area_code',
    'stg_omb__metro_counties': 'county_geoid', 'stg_bls__unemployment': 'area_id', 'stg_usps__vacancy': 'tract_geoid',
    'stg_nsp__benchmark': 'county_geoid',
} %}
with disputed as (
    {% for model, key in keyed.items() -%}
        select
            file_name,
            {{ key }}
        from {{ ref(model) }}
        where is_disputed
        union all
    {% endfor -%}
    select
        min(file_name) as file_name,
        state_fips as area_id
    from {{ ref('stg_nsp__state_totals') }}
    group by state_fips
    having state_fips is not null and (count(distinct foreclosure_starts) > 1 or count(distinct mortgages) > 1)
),

totals as (
    select
        file_name,
        source_row,
        case
            when state_fips is null then 'its state is not a name, postal code or FIPS code.'
            when investor_fraction not between 0 and 0.999
                then 'cannot tell the unit of investor_share. Write a fraction such as 0.15, or 15%.'
            when foreclosure_starts < 0 or mortgages <= 0 then 'a total is negative, or there are no mortgages.'
            when foreclosure_starts is not null and mortgages is null
                then 'it needs the column mortgages, or owner_mortgages and investor_share.'
            when foreclosure_starts > mortgages
                then 'it has more starts than mortgages, so those seem to be in thousands. Give both as counts.'
            -- A count worked out from a rate may have a fraction too, but no state had so few.
            when foreclosure_starts < 100 and foreclosure_starts % 1 <> 0
                then 'foreclosure_starts seems to be a rate, or in thousands. Give the count.'
        end as fault,
        100 * foreclosure_starts > {{ var('nsp_max_starts_pct') }} * mortgages as is_high
    from {{ ref('stg_nsp__state_totals') }}
),

found as (
    select
        'error' as severity,
        file_name,
        format('area {} has rows with different values. Keep one row, or one release.', min(area_id)) as message
    from disputed
    group by file_name
    union all
    select
        if(fault is null, 'warning', 'error') as severity,
        file_name,
        format(
            'data row {}: {}',
            min(source_row),
            coalesce(fault, 'it has over {{ var("nsp_max_starts_pct") }} starts per 100 mortgages. Check the units.')
        ) as message
    from totals
    where fault is not null or is_high
    group by file_name, fault
    union all
    select
        'error' as severity,
        file_name,
        format(
            'cannot tell the unit of {}: fraction or percent. Add % signs, or set the var nsp_hud_rate_unit.', rate_name
        ) as message
    from {{ ref('stg_hud__rate_units') }}
    where unit is null
    union all
    select
        'error' as severity,
        min(file_name) as file_name,
        case
            when count(distinct has_percent_sign) > 1
                then 'cannot tell the unit of delinquency_rate, fraction or percent: only some values have a % sign.'
            when min(delinquency_rate) < 0 or max(delinquency_rate) > 100
                then 'delinquency_rate is not between 0 and 100, so it seems to be a count or a change. Give the rate.'
        end as message
    from {{ ref('stg_nsp__benchmark') }}
    where delinquency_rate <> 0
    union all
    select
        'error' as severity,
        null as file_name,
        'The var nsp_hud_rate_unit must be auto, fraction or percent.' as message
    where '{{ var("nsp_hud_rate_unit") }}' not in ('auto', 'fraction', 'percent')
    union all
    select
        'warning' as severity,
        bls.file_name,
        concat_ws(
            ' ',
            'holds annual means. They stand in for the reference month',
            format('in {:,} counties.', count(*) - count(hud.area_id)),
            if(count(hud.area_id) > 0, format('{:,} keep HUD''s June rate.', count(hud.area_id)), null)
        ) as message
    from {{ ref('stg_bls__unemployment') }} as bls
    left join {{ ref('stg_hud__areas') }} as hud
        on bls.area_id = hud.area_id and hud.unemployment_rate is not null and {{ is_huds_month() }}
    where bls.is_annual_mean
    group by bls.file_name
)

select
    severity,
    'NSP' as method_name,
    cast(file_name as varchar) as file_name,
    message
from found
where message is not null
