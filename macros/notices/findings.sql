{% macro finding(condition) -%}
    {{ "'" ~ condition ~ "'" if '.' in condition else condition }} as condition,
    cast({{ kwargs.get('file', 'file_name') }} as varchar) as file_name,
    cast(map {
        {%- for name, value in (zip(varargs, varargs) | list) + (kwargs.items() | list) if name != 'file' -%}
            '{{ name }}': cast({{ value }} as varchar){{ ', ' if not loop.last }}
        {%- endfor -%}
    } as map (varchar, varchar)) as facts
{%- endmacro %}

{% macro notices_of(findings) -%}
    select
        case
            when coalesce(conditions.severity, 'error') <> 'warning' then 'error'
            when found.facts[conditions.refused_if] = 'true' then 'error'
            when
                found.checked >= coalesce(conditions.from_rows, 0)
                and found.checked - found.misfits < conditions.below_share * found.checked
                then 'error'
            else 'warning'
        end as severity,
        coalesce(found.facts['method_name'], conditions.method_name, 'Inputs') as method_name,
        found.file_name,
        coalesce(
            {{ filled_in('conditions.words', 'found.facts') }},
            'breaks the condition ' || found.condition || ', which has no message in the seed conditions.'
        ) as message,
        found.condition,
        -- build_notices words the message again without any name that is private.
        min(found.facts) as facts
    from (
        select
            *,
            try_cast(facts['misfits'] as bigint) as misfits,
            try_cast(facts['checked'] as bigint) as checked
        from {{ findings }}
        where condition is not null
    ) as found
    left join (
        select
            *,
            message || coalesce(' ' || advice, '') as words,
            cast(
                replace(refused_below_share, 'input_min_join_share', '{{ var("input_min_join_share") }}')
                as decimal(9, 8)
            ) as below_share,
            case refused_from_rows
                when 'input_min_rows' then {{ var('input_min_rows') }}
                when 'nsp_min_areas_to_judge' then {{ var('nsp_min_areas_to_judge') }}
                else cast(refused_from_rows as bigint)
            end as from_rows
        from {{ ref('conditions') }}
    ) as conditions on found.condition = conditions.condition
    group by all
{%- endmacro %}

{% macro filled_in(words, facts) -%}
    array_to_string(list_transform(
        list_transform(
            regexp_extract_all({{ words }}, '\{[^{}]*\}|[^{]+|\{'),
            lambda piece: struct_insert(
                regexp_extract(piece, '^\{(\w+):?([^|]*)\|?(.*)\}$', ['fact', 'style', 'fallback']), written := piece
            )
        ),
        lambda part: case
            when not map_contains({{ facts }}, part.fact) then part.written
            when part.style = 'if' then if({{ facts }}[part.fact] = 'true', part.fallback, '')
            when {{ facts }}[part.fact] is null then part.fallback
            when part.style = '' then {{ facts }}[part.fact]
            when part.style = 's' then if({{ facts }}[part.fact] = '1', '', 's')
            else format('{:' || if(part.style = ',', ',.0f', part.style) || '}', cast({{ facts }}[part.fact] as double))
        end
    ), '')
{%- endmacro %}
