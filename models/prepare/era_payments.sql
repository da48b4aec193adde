select
    payment_id,
    submission_id,
    fingerprint,
    -- The rules' keys are stored only where one differs from the fingerprint. With the method's fields, none does.
    case
        when fingerprint <> {{ rule_keys() | join(' or fingerprint <> ') }} then [{{ rule_keys() | join(', ') }}]
    end as rule_keys,
    is_identifiable,
    is_boilerplate,
    address_key,
    amount,
    payment_date,
    payee_category as payee_type,
    assistance_category as assistance_type,
    zip_code as zip5,
    state_code,
    geocode_id,
    has_census_geocode,
    geocoded_county,
    geocoded_tract,
    geocoded_place,
    geocoded_subdivision,
    unreadable_columns,
    payee_type_status,
    assistance_type_status,
    address_status,
    geocode_status,
    first_day_covered,
    -- noqa: disable=LT02
    {% if var('with_extras') %}
        -- Extra: the parts of the address from which each payment's home is read.
        house_text, other_text, home_zip, reviewed_address  -- noqa: LT09
    from {{ ref('era_address_parts') }}
    {% else %}
        try_cast(left(street, instr(street, ' ')) as integer) as house_number
    from {{ ref('era_text_checks') }}
    {% endif %}
