-- The count of owners with a mortgage, and the incomes of all owners, are needed only where S2506 is missing.
with required as (
    select column_code from {{ ref('hsi_acs_columns') }}
    where concat_ws(' ', tenure, quantity) not in ('', 'owner paying', 'owner owner_income')
),

required_lines as (
    select detailed.line_code
    from {{ ref('hsi_acs_detailed_lines') }} as detailed
    semi join required on detailed.column_code = required.column_code
),

wanted as (
    select column_code from {{ ref('hsi_acs_columns') }}
    union distinct
    select line_code as column_code from {{ ref('hsi_acs_detailed_lines') }}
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
    required.column_code is not null or required_lines.line_code is not null as is_required
from wanted
inner join {{ ref('hsi_acs_layouts') }} as layouts on starts_with(wanted.column_code, layouts.acs_table)
left join {{ ref('hsi_acs_columns') }} as code_map on wanted.column_code = code_map.column_code
left join required on wanted.column_code = required.column_code
left join required_lines on wanted.column_code = required_lines.line_code
