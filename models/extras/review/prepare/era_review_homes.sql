{{ config(enabled=var('with_extras')) }}

{#- The parts that a row may lack, in the order in which they are filled. -#}
{% set parts = ['area', 'direction', 'street_type', 'unit', 'building', 'floor_number', 'other_units'] %}
-- The area is the ZIP code. A row with none takes that of the same street in its town, or else the town's name.
with filled_0 as (
    select
        *,
        coalesce(cast(coalesce(home_zip, {{ only_value('home_zip', ['house_and_name', 'city']) }}) as varchar), city)
            as area
    from {{ ref('era_review_addresses') }}
    where payment_id is not null
),

-- A row that lacks a part takes it from the rows that agree with it so far, if they all have the same one.
-- So "10 High" joins "10 N High St", but stays by itself if there is a "10 S High St" too.
{% for part in parts %}
    filled_{{ loop.index }} as (
        select
            * exclude ({{ part }}),
            coalesce({{ part }}, {{ only_value(part, ['house_and_name'] + parts[:loop.index0]) }}) as {{ part }}
        from filled_{{ loop.index0 }}
    ),
{% endfor %}

payees as (
    select
        {{ row_id('own.file_id', 'own.source_row') }} as payment_id,
        addresses.* exclude (payment_id)
    from {{ source('era', 'template_payments') }} as own
    inner join {{ ref('era_review_addresses') }} as addresses on own.payee_address = addresses.payee_address
)

select
    homes.payment_id,
    homes.house_and_name
    {% for part in parts -%}
        || '|' || coalesce(homes.{{ part }}, '')
    {% endfor -%}
        as review_home,
    {{ text_key('review_home') }} as review_home_key,
    -- A landlord who gives no unit may live elsewhere in the building, so here a missing unit does keep them apart.
    homes.house_and_name = payees.house_and_name
    and coalesce(homes.unit, '') = coalesce(payees.unit, '')
    {% for part in ['home_zip', 'direction', 'street_type', 'building'] -%}
        and coalesce(homes.{{ part }} = payees.{{ part }}, true)
    {% endfor -%}
        as is_payees_address
from filled_{{ parts | length }} as homes
left join payees on homes.payment_id = payees.payment_id
