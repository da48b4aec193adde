with wanted as (
    select column_code from {{ ref('hsi_acs_columns') }}
    union distinct
    select unnest(string_split(total_code || ' ' || part_codes, ' ')) as column_code
    from {{ ref('hsi_acs_identities') }}
)

select distinct
    layouts.acs_table,
    layouts.first_year as layout_year,
    wanted.column_code,
    code_map.label_holds,
    code_map.label_ends,
    case
        when wanted.column_code between layouts.first_moved_code and layouts.last_moved_code
            then format(
                '{}{:03d}E', wanted.column_code[:-5], cast(wanted.column_code[-4:-2] as integer) + layouts.rows_moved
            )
        else wanted.column_code
    end as file_code,
    code_map.category is not null as is_part,
    -- Owners with a mortgage, and all owners' incomes, matter only where they stand in for S2506.
    concat_ws(' ', code_map.tenure, code_map.quantity) not in ('', 'owner paying', 'owner owner_income')
        as is_required
from wanted
inner join {{ ref('hsi_acs_layouts') }} as layouts on starts_with(wanted.column_code, layouts.acs_table)
left join {{ ref('hsi_acs_columns') }} as code_map on wanted.column_code = code_map.column_code
