{{ config(enabled=var('with_extras')) }}

-- Several columns of amounts are added up. If one of them cannot be read, the sum is NULL.
with parts as (
    select
        amount_of_payment,
        unnest(string_split(amount_of_payment, ' | ')) as part
    from (select distinct own.amount_of_payment from {{ source('era', 'template_payments') }} as own) as texts
),

parsed as (
    select
        *,
        {{ parse_ledger_amount('part') }} as amount
    from parts
    where not regexp_full_match(part, '[\s$-]*( CR)?')
)

select
    amount_of_payment,
    case when count(amount) = count(*) then cast(sum(amount) as decimal(18, 2)) end as amount,
    bool_or(regexp_matches(part, '\.\d|\$')) as is_in_dollars
from parsed
group by amount_of_payment
