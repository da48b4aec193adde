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
            when state_fips is null then 'nsp_state_totals.states'
            when investor_fraction not between 0 and 0.999 then 'nsp_state_totals.investor_unit'
            when foreclosure_starts < 0 or mortgages <= 0 then 'nsp_state_totals.positive'
            when foreclosure_starts is not null and mortgages is null then 'nsp_state_totals.has_mortgages'
            when foreclosure_starts > mortgages then 'nsp_state_totals.one_unit'
            -- A count worked out from a rate may have a fraction too, but no state had fewer than 100 starts.
            when foreclosure_starts < 100 and foreclosure_starts % 1 <> 0 then 'nsp_state_totals.counts'
            when 100 * foreclosure_starts > {{ var('nsp_max_starts_pct') }} * mortgages
                then 'nsp_state_totals.plausible'
        end as broken
    from {{ ref('stg_nsp__state_totals') }}
),

benchmark as (
    select
        min(file_name) as file_name,
        case
            when count(distinct has_percent_sign) > 1 then 'nsp_benchmark.one_unit'
            when min(delinquency_rate) < 0 or max(delinquency_rate) > 100 then 'nsp_benchmark.is_a_rate'
        end as broken
    from {{ ref('stg_nsp__benchmark') }}
    where delinquency_rate <> 0
),

annual_rows as (
    select
        file_name,
        {{ parse_count('labor_force') }} as workers,
        {{ parse_count('employed') }} as with_work,
        {{ parse_count('unemployed') }} as without_work,
        -- The rate is printed to a tenth.
        abs(workers - with_work - without_work) > 1
        or abs({{ percent('without_work', 'workers') }} - {{ parse_rate('unemployment_rate') }}) > 0.1 as is_off
    from {{ ref('stg_bls__annual_rows') }}
),

findings as (
    select {{ finding('nsp.one_value_per_area', area_id='min(area_id)') }} from disputed
    group by file_name
    union all
    select {{ finding('broken', source_row='min(source_row)', most_starts=var('nsp_max_starts_pct')) }} from totals
    group by file_name, broken
    union all
    select {{ finding('broken') }} from benchmark
    union all
    select {{ finding('hud_nsp.rate_units', 'rate_name') }} from {{ ref('stg_hud__rate_units') }}
    where unit is null
    union all
    select {{ finding('settings.rate_unit', file='null') }}
    where {{ var('nsp_hud_rate_unit') not in ('auto', 'fraction', 'percent') }}
    union all
    select {{ finding(
        'bls.monthly', file='bls.file_name', used='count(*) - count(hud.area_id)', some_keep='count(hud.area_id) > 0'
    ) }}
    from {{ ref('stg_bls__unemployment') }} as bls
    left join {{ ref('stg_hud__areas') }} as hud
        on bls.area_id = hud.area_id and hud.unemployment_rate is not null and {{ is_huds_month() }}
    where bls.is_annual_mean
    group by bls.file_name
    union all
    select {{ finding('bls_annual.adds_up', misfits='count_if(is_off)', checked='count(*)') }} from annual_rows
    group by file_name
    having bool_or(is_off)
    union all
    select {{ finding('bls.percent') }} from {{ ref('stg_bls__unemployment') }}
    group by file_name
    having max(unemployment_rate) between 1e-9 and 0.4 or median(unemployment_rate) > 100
    union all
    select {{ finding('bls_areas.cities') }} from {{ source('nsp', 'bls_areas') }}
    group by file_name
    having not bool_or(regexp_matches(area_code, '^\s*C[ST]\d{13}'))
)

{{ notices_of('findings') }}
