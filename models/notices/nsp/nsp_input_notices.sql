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

totals_faults as (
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
        end as fault
    from {{ ref('stg_nsp__state_totals') }}
)

{{ notice(
    'error', 'NSP', 'file_name',
    "format('area {} has rows with different values. Keep one row, or one release.', min(area_id))"
) }}
from disputed
group by file_name
union all
{{ notice('error', 'NSP', 'file_name', "format('data row {}: {}', min(source_row), fault)") }}
from totals_faults
where fault is not null
group by file_name, fault
union all
{{ notice(
    'error', 'NSP', 'file_name',
    "'cannot tell the unit of ' || rate_name || ': fraction or percent. Add % signs, or set the var nsp_hud_rate_unit.'"
) }}
from {{ ref('stg_hud__rate_units') }}
where unit is null
union all
{{ notice(
    'error', 'NSP', 'min(file_name)',
    "'cannot tell the unit of delinquency_rate, fraction or percent: only some values have a % sign.'"
) }}
from {{ ref('stg_nsp__benchmark') }}
where delinquency_rate <> 0
having count(distinct has_percent_sign) > 1
union all
{{ notice('error', 'NSP', 'null', "'The var nsp_hud_rate_unit must be auto, fraction or percent.'") }}
where '{{ var("nsp_hud_rate_unit") }}' not in ('auto', 'fraction', 'percent')
union all
{{ notice(
    'warning', 'NSP', 'file_name',
    "format('holds annual means. They stand in for the reference month in {:,} counties.', count(*))"
) }}
from {{ ref('stg_bls__unemployment') }}
where is_annual_mean
group by file_name
union all
{{ notice(
    'warning', 'NSP', 'files.file_name',
    "'gives no rate or count for the reference period, so it is not used.'"
) }}
from {{ source('loader', 'files') }} as files
where
    case files.kind
        when 'bls_series'
            then true = all(select bls.is_annual_mean from {{ ref('stg_bls__unemployment') }} as bls)
        when 'bls_annual' then not exists (select 1 from {{ ref('stg_bls__unemployment') }})
        when 'usps_vacancy' then not exists (select 1 from {{ ref('stg_usps__vacancy') }})
    end
union all
{{ notice(
    'warning', 'NSP', 'file_name', "format('{:,} areas have a price change above zero. It counts as zero.', count(*))"
) }}
from {{ ref('stg_hud__areas') }}
where price_change > 0
group by file_name
