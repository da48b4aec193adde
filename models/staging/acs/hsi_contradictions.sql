with incomes as (
    select
        estimates.county_geoid,
        code_map.tenure,
        code_map.quantity,
        min(estimates.file_names) as file_name,
        {{ strict_sum('estimates.units') }} as units,
        case
            when code_map.tenure = 'renter' then 'DP04_0047E'
            when code_map.quantity = 'income' then 'DP04_0091E'
            else 'DP04_0046E'
        end as total_code
    from {{ ref('stg_acs__estimates') }} as estimates
    inner join {{ ref('hsi_acs_columns') }} as code_map on estimates.column_code = code_map.column_code
    where code_map.quantity in ('income', 'owner_income')
    group by estimates.county_geoid, code_map.tenure, code_map.quantity
),

-- Each income table counts the same households as a line of DP04.
compared as (
    select
        incomes.*,
        totals.file_names as dp04_file,
        {{ is_contradiction('incomes.units', 'totals.units') }} as is_off
    from incomes
    inner join {{ ref('stg_acs__estimates') }} as totals
        on incomes.county_geoid = totals.county_geoid and incomes.total_code = totals.column_code
),

-- These faults are in DP04, or in the detailed tables that it is made from. Each figure of the county rests on it.
of_dp04 as (
    select
        county_geoid,
        file_names as file_name,
        1 as precedence
    from {{ ref('stg_acs__estimates') }}
    where column_code = 'DP04_0045E' and units = 0
    union all
    select
        county_geoid,
        if(total_units = 0, file_name, parts_file) as file_name,
        2 as precedence
    from {{ ref('hsi_broken_identities') }}
    where is_across_tables and {{ is_contradiction('total_units', 'part_units') }}
    union all
    -- Where both income tables have households and disagree with DP04, DP04 is the odd one out.
    select
        county_geoid,
        min(dp04_file) as file_name,
        3 as precedence
    from compared
    group by county_geoid
    having count(distinct file_name) > 1 and bool_and(is_off and units > 0)
)

select
    county_geoid,
    arg_min(file_name, (precedence, file_name)) as file_name,
    cast(null as varchar) as tenure,
    cast(null as varchar) as quantity
from of_dp04
group by county_geoid
union all
select
    county_geoid,
    file_name,
    tenure,
    quantity
from compared
where is_off and county_geoid not in (select of_dp04.county_geoid from of_dp04)
