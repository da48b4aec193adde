with own as (
    select
        file_id,
        file_name,
        source_row,
        amount_of_payment,
        concat(full_address, address_line_1, address_line_2) as address,
        concat_ws(' ', address, city_name, date_of_payment, case_id, payee_name, type_of_assistance) as words,
        case
            when regexp_matches(address, '\d') and not regexp_matches(address, 'total\b', 'i') then false
            else {{ parse_date('date_of_payment') }} is null
        end as is_bare
    from {{ source('era', 'template_payments') }}
),

-- A run is the payments since the last bare row, and the bare row that ends them.
runs as (
    select
        *,
        {{ parse_money('amount_of_payment') }} as amount,
        count(*) filter (where is_bare) over (partition by file_id order by source_row desc) as run
    from own
    where file_id in (
        select bare.file_id from own as bare
        where bare.is_bare
    )
),

summed as (
    select
        *,
        count(*) filter (where not is_bare) over (partition by file_id, run) as run_rows,
        sum(amount) filter (where not is_bare) over (partition by file_id, run) as run_sum,
        sum(amount) filter (where not is_bare) over (partition by file_id) as file_sum
    from runs
)

select
    file_id,
    file_name,
    source_row,
    regexp_matches(words, '\b(sub-?)?totals?\b', 'i')
    or coalesce(amount = file_sum or (amount = run_sum and run_rows > 1), false) as is_total
from summed
where is_bare and amount <> 0
