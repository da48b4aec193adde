with breakdowns as (
    select
        county_geoid as area,
        1 as place,
        'Purpose' as dimension,
        assistance_type as category,
        sum_assistance_amount as amount,
        unique_assisted_addresses as addresses
    from marts.era_county_assistance_type
    union all
    select
        county_geoid as area,
        2 as place,
        'Payee' as dimension,
        payee_type as category,
        sum_assistance_amount as amount,
        unique_assisted_addresses as addresses
    from marts.era_county_payee_type
    union all
    select
        county_geoid as area,
        3 as place,
        'Program' as dimension,
        program as category,
        sum_assistance_amount as amount,
        unique_assisted_addresses as addresses
    from marts.era_county_program
)

select
    area,
    dimension,
    category,
    amount,
    addresses
from breakdowns
order by area asc, place asc, category = 'pooled' asc, amount desc, category asc
