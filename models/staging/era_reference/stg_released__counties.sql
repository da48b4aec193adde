with parsed as (
    select
        file_name,
        case
            when bool_or(month_of_payment is not null) over (partition by file_id) then 'county_month'
            else 'county_total'
        end as aggregation,
        {{ parse_code('county_geoid_coalesced', 5) }} as county_geoid,
        {{ parse_date('month_of_payment') }} as month_of_payment,
        {{ parse_money('sum_assistance_amount') }} as amount,
        {{ parse_integer('unique_assisted_addresses') }} as addresses
    from {{ source('era', 'released_counties') }}
)

select
    aggregation,
    county_geoid,
    month_of_payment,
    nullif(amount, -99999) as sum_assistance_amount,
    nullif(addresses, -99999) as unique_assisted_addresses,
    coalesce(addresses = -99999, false) as is_suppressed,
    min(file_name) as file_name
from parsed
where county_geoid is not null
group by aggregation, county_geoid, month_of_payment, amount, addresses
