with outline as (
    select
        program,
        file_id,
        file_name,
        source_row,
        arg_min(cell, column_number) as row_label,
        sum({{ parse_money('cell') }}) filter (where total_name = 'assistance') as assistance_total,
        sum({{ parse_money('cell') }}) filter (where total_name = 'overall') as overall_total,
        regexp_matches(row_label, '^(State/DC|(Local|Territorial|Tribal) Government)$', 'i') as is_subtotal
    from {{ ref('stg_treasury__cells') }}
    group by program, file_id, file_name, source_row
),

with_headings as (
    select
        outline.*,
        states.state_fips as named_state,
        -- "Minnesota" under "State/DC" is the grantee, not the heading. Non-submitters come last, from any state.
        outline.row_label ilike 'Non-submitters%' or (
            states.state_fips is not null
            and not lag(outline.is_subtotal, 1, false) over (partition by outline.file_id order by outline.source_row)
        ) as is_heading
    from outline
    left join {{ ref('states') }} as states on {{ is_state('outline.row_label') }}
    -- Footnotes start with their number.
    where not regexp_matches(outline.row_label, '^(\d|Grand Total)', 'i')
)

select
    program,
    file_name,
    source_row,
    row_label as recipient_name,
    assistance_total,
    overall_total,
    arg_max_null(named_state, source_row) filter (where is_heading)
        over (partition by file_id order by source_row) as state_fips,
    arg_max(row_label, source_row) filter (where is_heading) over (partition by file_id order by source_row) as section
from with_headings
qualify not is_heading and not is_subtotal
