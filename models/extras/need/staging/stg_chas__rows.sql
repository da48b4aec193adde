{{ config(enabled=var('with_extras')) }}

{% set lines = {
    't8_est1': 'households', 't8_est68': 'renters', 't8_moe68': 'renters_moe',
    't8_est69': 'to_30_pct', 't8_moe69': 'to_30_pct_moe', 't8_est82': 'to_50_pct', 't8_moe82': 'to_50_pct_moe',
    't8_est95': 'to_80_pct', 't8_est108': 'to_100_pct', 't8_est121': 'over_100_pct',
    't8_est76': 'burdened_to_30_pct', 't8_moe76': 'burdened_to_30_pct_moe',
    't8_est89': 'burdened_to_50_pct', 't8_moe89': 'burdened_to_50_pct_moe',
} %}
select
    chas.file_name,
    chas.source_row,
    chas.area_name,
    {{ parse_code('chas.sumlevel', 3) }} as summary_level,
    nullif(regexp_replace(regexp_extract(chas.period, '\d{4}\D+\d{4}'), '\D+', '-'), '') as chas_period,
    -- Older releases write 05000US01001.
    {{ parse_code("regexp_replace(chas.geoid, '^ *0?500+US', '')", 5) }} as given_geoid,
    {% for header, name in lines.items() -%}
        {{ within(parse_integer('chas.' ~ header), 0, '1e9') }} as {{ name }},
    {% endfor -%}
    case
        when summary_level is null then 'sumlevel'
        when chas_period is null then 'source'
        when summary_level = '050' and given_geoid is null then 'geoid'
        {% for header, name in lines.items() -%}
            when {{ is_unreadable('chas.' ~ header, name) }} then '{{ header | capitalize }}'
        {% endfor -%}
    end as unreadable_column
from {{ source('need', 'chas_table8') }} as chas
