select
    payment_id,
    submission_id,
    fingerprint,
    -- A key is stored only where it differs from the fingerprint. With the method's lists of fields, none does.
    nullif(across_grantees_key, fingerprint) as across_grantees_key,
    nullif(across_files_key, fingerprint) as across_files_key,
    nullif(within_file_key, fingerprint) as within_file_key,
    nullif(any_rule_key, fingerprint) as any_rule_key,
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
