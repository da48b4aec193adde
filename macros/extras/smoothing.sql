{% macro replicate_shift(standard_error, source_of_error) -%}
    case
        when replicate = 0 then 0
        when md5_number_lower(concat_ws(' ', {{ source_of_error }}, replicate)) % 2 = 0 then {{ standard_error }} / 2
        else -{{ standard_error }} / 2
    end
{%- endmacro %}

{% macro effective_respondents(weight, squared_weight) -%}
    power(cast({{ weight }} as double), 2) / nullif({{ squared_weight }}, 0)
{%- endmacro %}

{% macro own_share(respondents, prior_respondents) -%}
    coalesce({{ respondents }} / nullif({{ respondents }} + {{ prior_respondents }}, 0), 0)
{%- endmacro %}

{% macro is_bridged_respondent() -%}
    (
        asked.tenure is not null
        and not weeks.has_confidence
        and (gammas.gamma_pct is not null or asked.question = 'confidence')
    )
{%- endmacro %}

{% macro bridged_respondent_columns() -%}
    if(weeks.has_confidence or asked.question <> 'confidence', gammas.gamma_pct, null) as gamma_pct,
    not weeks.has_confidence as is_bridged
{%- endmacro %}

{% macro smoothed_incomes(paying) -%}
    select
        county_geoid,
        tenure,
        income_category,
        income_source,
        units,
        'smoothed' as series
    from (
        select
            *,
            count(units) over same_source = count(*) over same_source as is_whole
        from {{ paying }}
        window same_source as (partition by county_geoid, tenure, income_source)
    ) as sources
    qualify rank() over (partition by county_geoid, tenure order by is_whole desc, income_source = 'S2506' desc) = 1
{%- endmacro %}

{% macro counts_toward_smoothed_area() -%}
    counties.series <> 'smoothed'
    or counties.acs_gap is null
    or bool_and(counties.acs_gap is not null) over (partition by counties.series, members.geoid)
{%- endmacro %}
