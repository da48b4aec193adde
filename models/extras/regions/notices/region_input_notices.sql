{{ config(enabled=var('with_extras')) }}

with codes as (
    select
        file_name,
        code_status,
        count(distinct county_geoid) as codes,
        array_to_string(list_slice(list_sort(list(distinct left(county_geoid, 30))), 1, 20), ', ')
        || if(codes > 20, ' and others', '') as code_list,
        count(*) as misfits,
        sum(count(*)) over (partition by file_name) as all_codes
    from {{ ref('region_members') }}
    group by file_name, code_status
),

shared_counties as (
    select
        region_set,
        min(file_name) as file_name,
        format('{} ({})', county_geoid, string_agg(region, ' and ' order by region)) as county
    from {{ ref('region_members') }}
    where code_status <> 'unknown'
    group by region_set, county_geoid
    having count(*) > 1
),

findings as (
    select {{ finding('regions.known', 'codes', 'code_list', 'misfits', checked='all_codes') }}
    from codes
    where code_status = 'unknown'
    union all
    select {{ finding('regions.planning', 'code_list') }}
    from codes
    where code_status = 'planning_region'
    union all
    select {{ finding('regions.current', 'county_geoid', 'change', 'successors') }}
    from (
        select
            listed.file_name,
            listed.county_geoid,
            changes.change,
            string_agg(distinct changes.county_geoid, ' and ' order by changes.county_geoid) as successors
        from {{ ref('stg_regions__rows') }} as listed
        inner join {{ ref('county_changes') }} as changes on listed.county_geoid = changes.old_geoid
        where changes.change <> 'renamed'
        group by all
    )
    union all
    select
        {{ finding(
            'regions.once', 'region_set', file='min(file_name)', counties='count(*)',
            code_list="array_to_string(list_slice(list_sort(list(county)), 1, 20), ', ')"
        ) }}
    from shared_counties
    group by region_set
    union all
    select {{ finding('regions.connecticut', 'region_set', file='min(file_name)') }}
    from {{ ref('region_members') }}
    where state_code = 'CT'
    group by region_set
    having count(distinct code_status) > 1
    union all
    select {{ finding('regions.filled', rows='count(*)', first_row='min(source_row)') }}
    from {{ ref('stg_regions__rows') }}
    where region_set is null or region is null or county_geoid is null
    group by file_name
    union all
    select
        {{ finding(
            'regions.spelling', file='min(file_name)',
            names="array_to_string(list_sort(list(distinct region_set || ': ' || region)), '; ')"
        ) }}
    from {{ ref('region_members') }}
    group by regexp_replace(lower(region_set || '/' || region), '\s', '', 'g')
    having count(distinct region_id) > 1
    union all
    select {{ finding('regions.metro', file='min(file_name) filter (where is_own)') }}
    from {{ ref('stg_regions__rows') }}
    where region_set = 'metro'
    having count(distinct is_own) > 1
)

{{ notices_of('findings') }}
