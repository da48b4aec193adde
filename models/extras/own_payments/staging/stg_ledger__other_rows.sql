{{ config(enabled=var('with_extras')) }}

with odd as (
    select
        *,
        list_filter(
            [address, city_name, date_of_payment, case_id, payee_name, check_number, amount_of_payment, zip5],
            lambda cell: regexp_matches(cell, '\S')
        ) as cells,
        contains(other_cells, '"role":"total"') is true
        or regexp_matches(
            array_to_string(list_concat(cells, [type_of_assistance, status]), chr(10)),
            -- On a dated row, "Total Energy" is a payee.
            if(
                paid_on is null,
                '(?im)\b(sub-?)?totals?\b|^\W*(sum|net|balance)\W*$|\b(carried|brought) forward|(opening|ending) bal',
                '(?im)(sub-?|\b)totals?( for .*|:.*|\W*)$|^\W*sub-?total'
            )
        ) as says_total,
        case
            when is_header then 'header'
            when signed_amount is null and paid_on is null and (len(cells) <= 2 or says_total)
                then if(has_home and len(cells) > 1, null, 'note')
            when has_home or signed_amount is null then null
            when says_total then 'total'
            when paid_on is null or coalesce(case_id, check_number) is null then 'bare'
        end as row_kind
    from {{ ref('stg_ledger__entries') }}
    where not has_home or paid_on is null or is_header
),

-- A total may leave out rows with no home, or voids, so each way of adding up is tried.
ways as (
    select
        entries.file_id,
        entries.source_row,
        odd.row_kind,
        entries.signed_amount,
        entries.paid_on,
        unnest(['homes', 'dated', 'live']) as way,
        unnest([
            entries.has_home,
            entries.has_home or entries.paid_on is not null,
            entries.has_home and entries.meaning is distinct from 'void'
        ]) and coalesce(odd.row_kind, 'bare') = 'bare' as is_added
    from {{ ref('stg_ledger__entries') }} as entries
    left join odd on entries.file_id = odd.file_id and entries.source_row = odd.source_row
    where entries.file_id in (
        select bare.file_id from odd as bare
        where bare.row_kind = 'bare'
    )
),

-- The running sum at each row that is no payment, and at both ends of the file.
marks as (
    select
        * exclude (is_added),
        coalesce(sum(signed_amount) filter (where is_added) over so_far, 0) as sum_so_far,
        count(*) filter (where is_added) over so_far as rows_so_far
    from ways
    window so_far as (partition by file_id, way order by source_row)
    qualify row_kind is not null or lead(source_row) over so_far is null
    union all by name
    select distinct
        file_id,
        way,
        0 as sum_so_far,
        0 as rows_so_far
    from ways
),

-- An unlabelled total, at any level, equals the payments between it and another such row, above it or below.
added_up as (
    select
        bare.file_id,
        bare.source_row,
        max(abs(bare.rows_so_far - other.rows_so_far)) as payments
    from (
        select
            *,
            unnest([sum_so_far - signed_amount, sum_so_far + signed_amount]) as other_sum
        from marks
        where row_kind = 'bare' and signed_amount <> 0 and (paid_on is null or way <> 'dated')
    ) as bare
    inner join marks as other
        on bare.file_id = other.file_id and bare.way = other.way and bare.other_sum = other.sum_so_far
    group by bare.file_id, bare.source_row, bare.paid_on
    -- One payment is enough only in a file whose other totals show the habit.
    qualify payments > 1 or (bare.paid_on is null and max(payments) over (partition by bare.file_id) > 1)
)

select
    odd.file_id,
    odd.file_name,
    odd.source_row,
    odd.sheet_row,
    if(added_up.source_row is null, odd.row_kind, 'total') as row_kind
from odd
left join added_up on odd.file_id = added_up.file_id and odd.source_row = added_up.source_row
where odd.row_kind <> 'bare' or added_up.source_row is not null or (odd.paid_on is null and odd.signed_amount <> 0)
