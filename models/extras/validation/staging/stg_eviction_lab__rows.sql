{{ config(enabled=var('with_extras')) }}

{% set counts = {
    'renting_hh': 'renter_households',
    'filings_estimate': 'filings', 'filings_ci_95_lower': 'filings_lower', 'filings_ci_95_upper': 'filings_upper',
    'hh_threat_estimate': 'households_threatened',
    'hh_threat_95_lower': 'households_threatened_lower', 'hh_threat_95_upper': 'households_threatened_upper',
} %}
select
    file_name,
    source_row,
    fips_county is not null as has_code,
    {{ parse_code('fips_county', 5) }} as county_geoid,
    try_cast({{ parse_integer('eviction_year') }} as integer) as year_number,
    {% for header, name in counts.items() -%}
        {{ parse_count(header) }} as {{ name }},
    {% endfor -%}
    {{ parse_integer('ind_filings_court_issued') }} = 1 as are_filings_observed,
    {{ parse_integer('ind_hht_observed') }} = 1 as are_households_observed,
    case
        when county_geoid is null then 'fips_county'
        when year_number is null then 'year'
        {% for header, name in counts.items() -%}
            when {{ is_unreadable(header, name) }} then '{{ header }}'
        {% endfor -%}
    end as unreadable_column
from {{ source('outcomes', 'eviction_estimates') }}
