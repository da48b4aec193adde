{{ config(enabled=var('with_extras')) }}

-- Systems differ in what a total adds up, so each of these ways is tried.
{% set is_payment = "coalesce(odd.row_kind, 'bare') = 'bare'" %}
{% set ways = {
    'payments': ('entries.signed_amount', is_payment),
    'without voids': ('entries.signed_amount', is_payment ~ " and entries.meaning is distinct from 'void'"),
    'without signs': ('entries.written_amount', is_payment),
    'with all dated rows': ('entries.signed_amount', is_payment ~ ' or (odd.has_date and not odd.says_total)'),
    'with all unlabelled rows': ('entries.signed_amount', 'odd.says_total is not true'),
} %}
with added as (
    {% for way, (amount, is_added) in ways.items() -%}
        select
            '{{ way }}' as way,
            odd.* exclude (file_id, source_row),  -- noqa: RF02
            entries.file_id,
            entries.source_row,
            entries.signed_amount,
            if({{ is_added }}, {{ amount }}, null) as added_amount
        from {{ ref('stg_ledger__entries') }} as entries
        left join {{ ref('stg_ledger__odd_rows') }} as odd
            on entries.file_id = odd.file_id and entries.source_row = odd.source_row
        where entries.file_id in (select having_odd.file_id from {{ ref('stg_ledger__odd_rows') }} as having_odd)
        {{ 'union all' if not loop.last }}
    {% endfor -%}
),

-- A run of payments starts and ends at an odd row or at an end of the file. These are the running sums at those places.
breaks as (
    select
        *,
        coalesce(sum(added_amount) over so_far, 0) as sum_so_far,
        count(added_amount) over so_far as rows_so_far
    from added
    window so_far as (partition by file_id, way order by source_row)
    qualify (row_kind is not null and added_amount is null) or lead(source_row) over so_far is null
    union all by name
    select distinct
        file_id,
        way,
        0 as sum_so_far,
        0 as rows_so_far
    from added
),

other_ends as (
    select distinct
        file_id,
        way,
        sum_so_far,
        rows_so_far
    from breaks
),

-- A total may stand below its rows or above them, and may sum several runs.
candidates as (
    select
        *,
        unnest([sum_so_far - signed_amount, sum_so_far + signed_amount]) as sum_at_other_end
    from breaks
    where row_kind = 'possible_total' and added_amount is null and (signed_amount <> 0 or says_total)
)

select
    candidates.file_id,
    candidates.source_row,
    max(abs(candidates.rows_so_far - other_ends.rows_so_far)) as summed_rows
from candidates
inner join other_ends
    on
        candidates.file_id = other_ends.file_id and candidates.way = other_ends.way
        and candidates.sum_at_other_end = other_ends.sum_so_far
group by candidates.file_id, candidates.source_row, candidates.says_total, candidates.has_date, candidates.has_home
-- Two equal amounts are common. So a total of one row needs a label, or other totals in its file.
qualify
    summed_rows > 1
    or (candidates.says_total and not (candidates.has_date and candidates.has_home))
    or (
        (candidates.says_total or not candidates.has_date)
        and max(summed_rows) over (partition by candidates.file_id) > 1
    )
