with grouped as (
    select
        file_id,
        file_name,
        loan_year,
        loan_type,
        action_taken,
        state_code,
        county_code,
        census_tract,
        count(*) as records,
        -- A spread of NA is below the reporting threshold.
        count(*) filter (where {{ parse_number('rate_spread') }} >= {{ var('nsp_high_cost_spread') }}) as high_cost,
        -- From 2018 some lenders need not report it.
        count(*) filter (where lower(trim(rate_spread)) = 'exempt') as exempt,
        count(*) filter (where {{ is_unreadable('rate_spread', parse_number('rate_spread')) }}) - exempt
            as unreadable_spreads,
        -- These let nsp_loan_overlaps tell whether two files hold the same loans, without another pass.
        sum(try_cast(loan_amount as integer)) as amount,
        min(try_cast(sequence_number as integer)) as first_sequence,
        max(try_cast(sequence_number as integer)) as last_sequence,
        min(hash(try_cast(sequence_number as integer), try_cast(loan_amount as integer))) as lowest_hash
    from {{ source('nsp', 'hmda_loans') }}
    group by file_id, file_name, loan_year, loan_type, action_taken, state_code, county_code, census_tract
),

typed as (
    select
        *,
        {{ parse_integer('loan_year') }} as year_number,
        {{ parse_integer('loan_type') }} as type_code,
        {{ parse_integer('action_taken') }} as action_code,
        type_code = 1 and action_code = 1 as is_counted,
        year_number is not null and type_code between 1 and 4 and action_code between 1 and 8 as is_coded,
        -- From 2018, a county's code includes its state's code, and a tract's code includes its county's.
        case
            when regexp_matches(county_code, '^\s*\d{4}') then {{ parse_code('county_code', 5) }}
            else {{ parse_code('state_code', 2) }} || {{ parse_code('county_code', 3) }}
        end as county_geoid,
        case
            when regexp_matches(census_tract, '^\s*\d{10}') then {{ parse_code('census_tract', 11) }}
            else county_geoid || {{ parse_tract('census_tract') }}
        end as tract_geoid
    from grouped
)

select
    file_id,
    file_name,
    year_number as loan_year,
    county_geoid,
    tract_geoid,
    sum(records) as records,
    coalesce(sum(records) filter (where is_counted), 0) as loans,
    coalesce(sum(high_cost) filter (where is_counted), 0) as high_cost_loans,
    sum(if(is_coded, 0, records)) as miscoded,
    sum(if(is_coded, unreadable_spreads, records)) as unreadable,
    sum(amount) filter (where is_counted) as amount,
    -- If all of the sequence numbers are the same, they cannot identify a loan.
    min(lowest_hash) filter (where is_counted and first_sequence < last_sequence and amount is not null) as lowest_hash,
    coalesce(sum(exempt) filter (where is_counted), 0) as exempt_loans
from typed
group by file_id, file_name, year_number, county_geoid, tract_geoid
