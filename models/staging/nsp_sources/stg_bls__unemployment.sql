with monthly as (
    select
        file_name,
        substr(trim(series_id), 4, 2) as area_prefix,
        substr(trim(series_id), 6, 13) as digits,
        {{ parse_rate('series_value') }} as unemployment_rate
    from {{ source('nsp', 'bls_series') }}
    where
        regexp_full_match(trim(series_id), 'LAU(CN|CT|CS|PT)\d{13}03')
        and {{ parse_integer('series_year') }} = {{ var('nsp_reference_year') }}
        and trim(period) = printf('M%02d', cast({{ var('nsp_reference_month') }} as integer))
),

rates as (
    select
        file_name,
        case area_prefix when 'CN' then 'county' when 'PT' then 'part' else 'place' end as area_level,
        -- The id is the state and county, the state and place, or the state, place and county.
        left(digits, case area_level when 'county' then 5 when 'place' then 7 else 10 end) as area_id,
        unemployment_rate,
        false as is_annual_mean
    from monthly
    union all
    select
        file_name,
        'county' as area_level,
        {{ parse_code('state', 2) }} || {{ parse_code('county', 3) }} as area_id,
        {{ parse_rate('unemployment_rate') }} as unemployment_rate,
        true as is_annual_mean
    from {{ ref('stg_bls__annual_rows') }}
    where {{ parse_integer('series_year') }} = {{ var('nsp_reference_year') }}
)

select
    area_level,
    area_id,
    is_annual_mean,
    max(unemployment_rate) as unemployment_rate,
    min(unemployment_rate) <> max(unemployment_rate) as is_disputed,
    string_agg(distinct file_name, ' and ' order by file_name) as file_name
from rates
where area_id is not null and unemployment_rate is not null
group by area_level, area_id, is_annual_mean
-- The month's own rate is preferred to the year's mean.
qualify row_number() over (partition by area_level, area_id order by is_annual_mean) = 1
