{% macro reference_month(months_before=0) -%}
    strftime(
        make_date({{ var('nsp_reference_year') }}, {{ var('nsp_reference_month') }}, 1) - to_months({{ months_before }}),
        '%B %Y'
    )
{%- endmacro %}

{% macro foreclosure_period(figure) -%}
    if({{ figure }} is null, null, '18 months to ' || {{ reference_month() }})
{%- endmacro %}

{% macro period_of(sources, in_huds_files='June 2008') -%}
    array_to_string(list_sort(list_distinct(list_transform(
        string_split({{ sources }}, ', '),
        lambda named: case
            when starts_with(named, 'hud') then '{{ in_huds_files }}'
            when named = 'hmda' then '{{ var("nsp_first_loan_year") }} to {{ var("nsp_last_loan_year") }}'
            when named = 'bls_annual_mean' then '{{ var("nsp_reference_year") }}'
            when named = 'fhfa_nonmetro' then {{ reference_month(months_before=3) }}
            else {{ reference_month() }}
        end
    ))), ' and ')
{%- endmacro %}

{% macro predictor_periods(prefix='') -%}
    {{ period_of(prefix ~ 'price_change_source') }} as price_change_period,
    {{ period_of(prefix ~ 'unemployment_source') }} as unemployment_period,
    {{ period_of(prefix ~ 'loans_source', in_huds_files='2004 to 2006') }} as loans_period
{%- endmacro %}
