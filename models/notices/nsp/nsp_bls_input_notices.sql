with annual_rows as (
    select
        file_name,
        {{ parse_count('labor_force') }} as workers,
        {{ parse_count('employed') }} as with_work,
        {{ parse_count('unemployed') }} as without_work,
        -- The rate is printed to a tenth.
        abs(workers - with_work - without_work) > 1
        or abs({{ percent('without_work', 'workers') }} - {{ parse_rate('unemployment_rate') }}) > 0.1 as is_off
    from {{ ref('stg_bls__annual_rows') }}
),

rated as (
    select * from {{ ref('stg_bls__unemployment') }}
    where
        area_level = 'county'
        -- The top of a large file, which is all that `check` reads, shows nothing of its coverage.
        and not exists (
            select 1 from {{ source('loader', 'files') }} as files
            where files.is_sample and files.kind = 'bls_series'
        )
),

-- Counties with loans, in the states that BLS's files cover, that have no rate under either of their codes.
unrated as (
    select
        counties.county_geoid,
        min(rated.file_name) as file_name
    from {{ ref('nsp_counties') }} as counties
    inner join rated on counties.state_fips = left(rated.area_id, 2)
    semi join {{ ref('nsp_file_keys') }} as lent
        on counties.county_geoid = lent.county_geoid and lent.agency in ('hud', 'hmda')
    group by counties.county_geoid
    having count(*) filter (where rated.area_id in (counties.county_geoid, counties.later_geoid)) = 0
),

found as (
    select
        if(2 * count(*) filter (where is_off) > count(*), 'error', 'warning') as severity,
        file_name,
        format(
            'in {:,} rows the labor force, employed, unemployed and rate do not agree. Get BLS''s laucnty as it is.',
            count(*) filter (where is_off)
        ) as message
    from annual_rows
    group by file_name
    having bool_or(is_off)
    union all
    select
        'error' as severity,
        file_name,
        'its unemployment rates seem to be fractions or counts. Get the file as BLS gives it, in percent.' as message
    from {{ ref('stg_bls__unemployment') }}
    group by file_name
    having max(unemployment_rate) between 1e-9 and 0.4 or median(unemployment_rate) > 100
    union all
    select
        'warning' as severity,
        min(file_name) as file_name,
        format('has no rate for {:,} counties of its states, first {}.', count(*), min(county_geoid))
        || if(bool_or(county_geoid like '09%'), ' BLS now gives Connecticut by planning region.', '')
        || ' They take HUD''s rate, or have none.' as message
    from unrated
    having count(*) > 0
    union all
    select
        'warning' as severity,
        file_name,
        'names no city or town by a code of 15 characters, so it is not used. Get BLS''s la.area.' as message
    from {{ source('nsp', 'bls_areas') }}
    group by file_name
    having not bool_or(regexp_matches(area_code, '^\s*C[ST]\d{13}'))
)

select
    severity,
    'NSP' as method_name,
    cast(file_name as varchar) as file_name,
    message
from found
where message is not null
