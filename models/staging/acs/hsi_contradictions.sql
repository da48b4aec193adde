with incomes as (
    {{ incomes_beside_dp04() }}
),

compared as (
    select
        *,
        {{ is_contradiction('units', 'dp04_units') }} as is_off
    from incomes
    where dp04_file is not null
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
