with parsed as (
    select distinct
        file_id,
        file_name,
        {{ parse_code('zip', 5) }} as zip5,
        upper({{ trimmed('usps_zip_pref_state') }}) as stated_state,
        {{ parse_code('county', 5) }} as county_geoid,
        {{ parse_number('res_ratio') }} as ratio
    from {{ source('era', 'hud_zip_counties') }}
),

summed as (
    select
        *,
        sum(ratio) over (partition by file_id, zip5) as zip_sum
    from parsed
),

files as (
    select
        file_id,
        count(stated_state) > 0 as has_states,
        avg(if(abs(zip_sum / 100 - 1) <= {{ var('input_sum_tolerance') }}, 1, 0)) filter (where zip_sum > 0)
        >= {{ var('input_min_fit_share') }} as is_in_percent
    from summed
    group by file_id
)

select
    summed.file_id,
    summed.file_name,
    summed.zip5,
    summed.county_geoid,
    coalesce(files.is_in_percent, false) as is_in_percent,
    if(files.has_states, summed.stated_state, states.state_code) as state_code,
    if(files.has_states, 'file', 'county') as state_source,
    summed.ratio / if(files.is_in_percent, 100, 1) as residential_share
from summed
inner join files on summed.file_id = files.file_id
left join {{ ref('states') }} as states on left(summed.county_geoid, 2) = states.state_fips
