{{ config(enabled=var('with_extras')) }}

{% set fields = ['address', 'case_id', 'payee_name', 'check_number', 'date_of_payment'] %}
-- A group runs from one heading or total to the next.
with grouped as (
    select
        entries.file_id,
        entries.source_row,
        odd.row_kind,
        {% for field in fields -%}
            nullif(trim(entries.{{ field }}), '') is not null as has_{{ field }},
        {% endfor -%}
        count(odd.row_kind) over (partition by entries.file_id order by entries.source_row) as group_number
    from {{ ref('stg_ledger__entries') }} as entries
    left join {{ ref('stg_ledger__other_rows') }} as odd
        on entries.file_id = odd.file_id and entries.source_row = odd.source_row and odd.row_kind <> 'bare'
    where entries.file_id in (
        select several.file_id from {{ ref('stg_ledger__other_rows') }} as several
        group by several.file_id
        having count(*) > 1
    )
),

cells as (
    select
        file_id,
        source_row,
        group_number,
        row_kind is null as is_payment,
        unnest({{ fields }}) as field,
        unnest([has_{{ fields | join(', has_') }}]) as is_given
    from grouped
    where row_kind is null or row_kind = 'note'
),

-- A field is grouped if it is given only at the top of each group, and left empty below that in at least two.
by_group as (
    select
        file_id,
        field,
        count(*) filter (where is_given and is_payment) = 0
        or max(source_row) filter (where is_given) = min(source_row) filter (where is_payment) as is_only_at_top,
        min(source_row) filter (where is_given) < max(source_row) filter (where is_payment and not is_given)
            as is_left_empty
    from cells
    group by file_id, field, group_number
),

grouped_fields as (
    select
        file_id,
        field
    from by_group
    group by file_id, field
    having bool_and(is_only_at_top) and count_if(is_left_empty) > 1
)

select
    file_id,
    source_row,
    field,
    max(source_row) filter (where is_given) over (partition by file_id, field order by source_row) as given_in_row
from cells
where (file_id, field) in (select (grouped_fields.file_id, grouped_fields.field) from grouped_fields)
qualify is_payment and not is_given and given_in_row is not null
