with counties as (
    select
        file_id,
        file_name,
        loan_year,
        county_geoid,
        sum(loans) as loans,
        sum(high_cost_loans) as high_cost_loans,
        sum(amount) as amount,
        min(lowest_hash) as lowest_hash
    from {{ ref('stg_hmda__loan_counts') }}
    where loans > 0 and loan_year between {{ var('nsp_first_loan_year') }} and {{ var('nsp_last_loan_year') }}
    group by file_id, file_name, loan_year, county_geoid
),

compared as (
    select
        earlier.file_id as first_file_id,
        earlier.file_name as first_file_name,
        later.file_id,
        later.file_name,
        later.loans,
        -- If two files have the same lowest hash in a county, that loan is in both.
        earlier.lowest_hash = later.lowest_hash as shares_a_loan,
        earlier.loans = later.loans
        and earlier.high_cost_loans = later.high_cost_loans
        and coalesce(earlier.amount = later.amount, true)
        and coalesce(shares_a_loan, true) as is_same
    from counties as earlier
    inner join counties as later
        on
            earlier.loan_year = later.loan_year
            and earlier.county_geoid = later.county_geoid
            and earlier.file_id < later.file_id
)

select
    first_file_id,
    first_file_name,
    file_id,
    file_name,
    case
        when bool_and(is_same) then 'repeat'
        when avg(cast(shares_a_loan as integer)) >= {{ var('nsp_loan_overlap_share') }} then 'overlap'
        when 2 * sum(loans) filter (where is_same) > sum(loans) then 'overlap'
        when count(shares_a_loan) = 0 then 'unknown'
        else 'apart'
    end as verdict
from compared
group by first_file_id, first_file_name, file_id, file_name
