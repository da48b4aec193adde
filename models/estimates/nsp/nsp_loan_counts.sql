with repeated as (
    select distinct
        pairs.file_id,
        originals.loan_year,
        originals.county_geoid
    from {{ ref('nsp_loan_overlaps') }} as pairs
    inner join {{ ref('stg_hmda__loan_counts') }} as originals on pairs.first_file_id = originals.file_id
    where pairs.verdict = 'repeat' and originals.loans > 0
)

select
    counts.loan_year,
    counts.county_geoid,
    counts.tract_geoid,
    cast(sum(counts.loans) as double) as loans,
    cast(sum(counts.high_cost_loans) as double) as high_cost_loans,
    min(counts.file_name) as file_name
from {{ ref('stg_hmda__loan_counts') }} as counts
anti join repeated
    on
        counts.file_id = repeated.file_id
        and counts.loan_year = repeated.loan_year
        and counts.county_geoid = repeated.county_geoid
where
    counts.county_geoid is not null
    and counts.loan_year between {{ var('nsp_first_loan_year') }} and {{ var('nsp_last_loan_year') }}
group by counts.loan_year, counts.county_geoid, counts.tract_geoid
