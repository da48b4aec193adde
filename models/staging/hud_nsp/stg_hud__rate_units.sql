with listed as (
    select
        file_id,
        file_name,
        unemployment_rate,
        price_change
    from {{ source('nsp', 'hud_nsp_counties') }}
    union all by name
    select
        file_id,
        file_name,
        unemployment_rate,
        price_change
    from {{ source('nsp', 'hud_nsp_tracts') }}
    union all by name
    select
        file_id,
        file_name,
        unemployment_rate,
        price_change
    from {{ source('nsp', 'hud_nsp_places') }}
    union all by name
    select
        file_id,
        file_name,
        unemployment_rate,
        price_change,
        -- The other files give these two as counts.
        high_cost_rate,
        vacancy_rate
    from {{ source('nsp', 'hud_block_groups') }}
),

cells as (
    select
        file_id,
        file_name,
        unnest(['unemployment_rate', 'price_change', 'high_cost_rate', 'vacancy_rate']) as rate_name,
        unnest([unemployment_rate, price_change, high_cost_rate, vacancy_rate]) as cell
    from listed
),

ranges as (
    select
        file_id,
        file_name,
        rate_name,
        min(nullif(abs({{ parse_rate('cell') }}), 0)) as smallest,
        max(abs({{ parse_rate('cell') }})) as largest
    from cells
    where not contains(cell, '%')
    group by file_id, file_name, rate_name
    having largest > 0
),

-- No area had unemployment under 0.4% or over 40%. So that column shows whether the file uses fractions or percents, or
-- mixes the two.
told as (
    select
        *,
        min(case when largest <= 0.4 then 'fraction' when smallest > 0.4 and largest >= 1 then 'percent' end)
        filter (where rate_name = 'unemployment_rate') over (partition by file_id) as unemployment_unit
    from ranges
)

select
    file_id,
    file_name,
    rate_name,
    case
        when '{{ var("nsp_hud_rate_unit") }}' in ('fraction', 'percent') then '{{ var("nsp_hud_rate_unit") }}'
        when rate_name = 'unemployment_rate' then unemployment_unit
        when largest > 1 then 'percent'
        -- Small values fit either unit. They are read as fractions if unemployment is one, and are otherwise unknown.
        when unemployment_unit = 'fraction' then 'fraction'
    end as unit
from told
