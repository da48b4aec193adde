with paired as (
    select
        aggregation,
        county_geoid,
        month_of_payment,
        {% for origin, prefix in {'payments': '', 'released': 'released_'}.items() -%}
            cast(min(sum_assistance_amount) filter (where origin = '{{ origin }}') as decimal(18, 2))
                as {{ prefix }}amount,
            min(unique_assisted_addresses) filter (where origin = '{{ origin }}') as {{ prefix }}addresses,
        {% endfor -%}
        list(origin order by origin) as origins
    from {{ ref('era_published_cells') }}
    where
        exists (select 1 from {{ ref('era_submissions') }})
        and exists (select 1 from {{ ref('stg_released__counties') }})
    group by aggregation, county_geoid, month_of_payment
)

select
    * exclude (origins),
    cast(amount - released_amount as decimal(18, 2)) as amount_difference,
    addresses - released_addresses as address_difference,
    case
        when origins = ['payments'] then 'only_ours'
        when origins = ['released'] then 'only_released'
        when amount is null or released_amount is null then 'suppressed'
        when amount_difference = 0 and address_difference = 0 then 'equal'
        else 'different'
    end as comparison
from paired
