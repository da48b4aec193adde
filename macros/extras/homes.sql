{% macro split_at_street(addresses) -%}
    {%- set house = house_pattern() -%}
    (
        -- Most addresses have a line that starts with a house number, and goes on to a type such as St.
        with at_line_start as (
            select
                *,
                regexp_extract(address_lines, '(?i)(?:^|[,\n]) *{{ house }}{{ street_with_type() }}') as plain_street
            from {{ addresses }}
        ),

        -- The others are searched without their units, so that the 4 of "Apt 4 Oak Court" is not taken for a house.
        without_units as (
            select
                *,
                case when plain_street = '' then regexp_replace(address_lines, '(?i){{ not_a_house() }}', ',', 'g') end
                    as searched_lines
            from at_line_start
        ),

        found as (
            select
                * exclude (plain_street, searched_lines),
                if(plain_street <> '', plain_street, coalesce(
                    -- The house number may have the first line to itself.
                    {{ first_match('searched_lines', '(?:^' ~ house ~ ' ?,|' ~ house ~ ')' ~ street_with_type()) }},
                    {{ first_match('searched_lines', house ~ street_without_type()) }},
                    -- The house number may have looked like a unit, as in "#2 Elm St".
                    {{ first_match('address_lines', house ~ street_with_type()) }},
                    -- A post office box stands for the home of someone who gives no street.
                    {{ first_match('address_lines', box_pattern()) }}
                )) as street_text
            from without_units
        )

        select
            *,
            regexp_extract(street_text, '(?i){{ box_pattern() }}|{{ house }}(?:.*\b{{ numbered_road() }}$)?')
                as house_text,
            replace(address_lines, street_text, ', @') as other_text
        from found
    )
{%- endmacro %}

{% macro first_match(text, pattern) -%}
    regexp_extract_all({{ text }}, '(?i){{ pattern }}')[1]
{%- endmacro %}

{% macro only_value(column, same_columns) -%}
    {%- set window %}over (partition by {{ same_columns | join(', ') }}){% endset -%}
    case when min({{ column }}) {{ window }} = max({{ column }}) {{ window }} then min({{ column }}) {{ window }} end
{%- endmacro %}

{% macro with_homes(payments) -%}
    (select * from {{ payments }} inner join {{ ref('era_homes') }} using (payment_id))
{%- endmacro %}
