{% macro first_known(name, source_name, candidates) -%}
    coalesce({{ candidates | join(', ') }}) as {{ name }},
    case
        {% for value, label in candidates.items() -%}
            when {{ value }} is not null then {% if '.' in label %}{{ label }}{% else %}'{{ label }}'{% endif %}
        {% endfor -%}
    end as {{ source_name }}
{%- endmacro %}

{% macro is_huds_month() -%}
    ({{ var('nsp_reference_year') }} = 2008 and {{ var('nsp_reference_month') }} = 6)
{%- endmacro %}

{% macro is_huds_loan_years() -%}
    ({{ var('nsp_first_loan_year') }} = 2004 and {{ var('nsp_last_loan_year') }} = 2006)
{%- endmacro %}

{% macro is_reference_quarter(year, month) -%}
    coalesce({{ parse_integer(year) }} % 100 = {{ var('nsp_reference_year') }} % 100, true)
    and coalesce(ceil({{ parse_integer(month) }} / 3) = ceil({{ var('nsp_reference_month') }} / 3), true)
{%- endmacro %}

{% macro huds_place_rate(area) -%}
    if(abs({{ area }}.unemployment_rate - county.hud_unemployment_rate) > 0.051, {{ area }}.unemployment_rate, null)
{%- endmacro %}

{% macro nsp_dictionary_columns(estimates) -%}
    left({{ estimates }}.area_id, 2) as state,
    {{ estimates }}.state_code as sta,
    substr({{ estimates }}.area_id, 3, 3) as county,
    {{ estimates }}.county_name as countyname,
    cast({{ estimates }}.households as bigint) as hhuniv,
    cast({{ estimates }}.foreclosures as bigint) as estimated_number_foreclosures,
    cast(round({{ estimates }}.mortgages) as bigint) as estimated_number_mortgages,
    {{ estimates }}.foreclosure_rate as estimated_foreclosure_rate,
    cast(round({{ estimates }}.vacant_addresses) as bigint) as total_90_day_vacant_residential_addresses,
    cast(round({{ estimates }}.addresses) as bigint) as total_residential_addresses,
    {{ estimates }}.vacancy_rate as estimated_90_day_vacancy_rate,
    cast(round({{ estimates }}.high_cost_loans) as bigint) as total_hicost_2004_to_2006_hmda_loans,
    cast(round({{ estimates }}.loans) as bigint) as total_2004_to_2006_hmda_loans,
    {{ estimates }}.high_cost_rate as estimated_hicost_loan_rate,
    {{ estimates }}.unemployment_rate as bls_unemployment_rate,
    {{ estimates }}.price_change as ofheo_price_change,
    {{ estimates }}.reason,
    {{ estimates }}.price_change_source,
    {{ estimates }}.unemployment_source,
    {{ estimates }}.loans_source,
    {{ estimates }}.vacancy_source,
    {{ estimates }}.totals_origin
{%- endmacro %}

{% macro correlation_p_value(r, n) -%}
    case
        when {{ n }} > 2 and {{ r }} is not null
            then greatest(
                0,
                1 - {{ n }} % 2 * 2 / pi() * asin(abs({{ r }})) - abs({{ r }}) * coalesce(list_sum(list_transform(
                    list_transform(range(({{ n }} - 2) // 2), lambda k: k + {{ n }} % 2 / 2),
                    lambda j: exp(lgamma(j + 0.5) - lgamma(j + 1)) / sqrt(pi()) * pow(1 - {{ r }} * {{ r }}, j)
                )), 0)
            )
    end
{%- endmacro %}
