{# Homes are ours. The rule has three steps, each in a file beside this one. #}

{% macro with_homes(payments) -%}
    {{ home_keys(home_streets(home_words(payments))) }}
{%- endmacro %}

{% macro home_count() -%}
    (
        count(distinct home_key) filter (where home_zip is not null)
        + count(distinct door_key)
        - count(distinct door_key) filter (where home_zip is not null)
    )
{%- endmacro %}

{% macro home_bits() -%}
    coalesce(bit_or(cast(1 as bigint) << (plain_house_number % 61)), 0)
{%- endmacro %}

{% macro with_payment_ids(payments) -%}
    (
        select given.* replace (
            coalesce(given.payment_id, firsts.payment_id) as payment_id,
            coalesce(given.plain_house_number, firsts.plain_house_number) as plain_house_number
        )
        from (
            select * from {{ payments }}
            union all by name
            select payment_id, plain_house_number from {{ ref('era_counted_payments') }} where false
        ) as given
        left join (
            select
                county_geoid,
                address_key,
                min(payment_id) as payment_id,
                min(plain_house_number) as plain_house_number
            from {{ ref('era_counted_payments') }}
            group by county_geoid, address_key
        ) as firsts on given.county_geoid = firsts.county_geoid and given.address_key = firsts.address_key
    )
{%- endmacro %}
