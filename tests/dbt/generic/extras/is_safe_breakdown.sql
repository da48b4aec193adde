{% test is_safe_breakdown(model, category) %}

    with totals as (
        select
            county_geoid,
            sum_assistance_amount,
            unique_assisted_addresses
        from {{ ref('era_published_cells') }}
        where origin = 'payments' and aggregation = 'county_total' and not is_suppressed and not has_few_homes
    ),

    parts as (
        select
            county_geoid,
            sum(sum_assistance_amount) as amount,
            min(coalesce(unique_assisted_addresses, 0)) as fewest_addresses,
            max(unique_assisted_addresses) as most_addresses,
            sum(unique_assisted_addresses) as summed_addresses,
            count(distinct {{ category }}) = count(*) as has_one_row_a_category
        from {{ model }}
        group by county_geoid
    )

    select
        coalesce(parts.county_geoid, totals.county_geoid) as county_geoid,
        case
            when totals.county_geoid is null then 'It has rows, but no published total of enough homes.'
            when parts.county_geoid is null then 'It has a published total, but no rows.'
            when not parts.has_one_row_a_category then 'A category is missing or repeated.'
            when {{ has_too_few('parts.fewest_addresses') }} then 'A row has too few addresses, or hides their count.'
            when parts.amount is distinct from totals.sum_assistance_amount then 'Its dollars do not add up.'
            when totals.unique_assisted_addresses not between parts.most_addresses and parts.summed_addresses
                then 'Its addresses do not fit its total.'
        end as fault
    from parts
    full join totals on parts.county_geoid = totals.county_geoid
    where fault is not null

{% endtest %}
