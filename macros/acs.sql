{% macro is_contradiction(units, other_units) -%}
    abs({{ units }} - {{ other_units }})
    > {{ var('acs_max_table_gap_share') }} * greatest({{ units }}, {{ other_units }})
{%- endmacro %}

{% macro incomes_beside_dp04() -%}
    with incomes as (
        select
            estimates.county_geoid,
            code_map.tenure,
            code_map.quantity,
            min(split_part(estimates.column_code, '_', 1)) as acs_table,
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
    )

    select
        incomes.*,
        totals.units as dp04_units,
        totals.file_names as dp04_file
    from incomes
    left join {{ ref('stg_acs__estimates') }} as totals
        on incomes.county_geoid = totals.county_geoid and incomes.total_code = totals.column_code
{%- endmacro %}

{% macro acs_period() -%}
    (
        select string_agg(distinct files.acs_period, ' and ' order by files.acs_period)
        from {{ ref('stg_acs__files') }} as files
        where files.county_count > 0
    )
{%- endmacro %}
