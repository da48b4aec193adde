with fit as (
    select
        count(*) filter (where found_in = 'both') > 0 and count(*) filter (where found_in = 'index') = 0
            as is_same_release,
        -- A renumbered area leaves one unmatched code in each file, and the two cancel out. An area that was cut from
        -- the definitions leaves one only in the index.
        count(*) filter (where found_in = 'index') - count(*) filter (where found_in = 'definitions')
        <= {{ var('nsp_max_unlisted_areas') }} as is_list_whole
    from {{ ref('nsp_metro_areas') }}
),

members as (
    select * from {{ ref('stg_omb__metro_counties') }}
),

-- In these states, a county that the definitions do not list lies in no metro area.
rural_states as (
    select distinct left(county_geoid, 2) as state_fips from members
    except
    select state_fips from {{ ref('nsp_urban_states') }}
),

placed as (
    select
        counties.county_geoid,
        counties.state_fips,
        members.cbsa_code,
        members.division_code,
        case
            when members.is_metropolitan is not null then members.is_metropolitan
            -- If the definitions give no type, an area is metropolitan when the index has it. An area that the index
            -- lacks is not, provided that both files follow the same release of the definitions.
            when members.cbsa_code in (select areas.area_code from {{ ref('nsp_metro_areas') }} as areas) then true
            when members.cbsa_code is not null then if(fit.is_same_release, false, null)
            when fit.is_list_whole and rural_states.state_fips is not null then false
        end as is_metropolitan
    from {{ ref('nsp_counties') }} as counties
    cross join fit
    left join members as own on counties.county_geoid = own.county_geoid
    left join members on coalesce(own.county_geoid, counties.later_geoid) = members.county_geoid
    left join rural_states on counties.state_fips = rural_states.state_fips
),

-- A county takes the index of its metro division, or else of its metro area. It takes its state's non-metro index only
-- if it is known to be in neither.
candidates as (
    select
        county_geoid,
        unnest([if(not is_metropolitan, state_fips, null), division_code, cbsa_code]) as area_code,
        unnest(['fhfa_nonmetro', 'fhfa_division', 'fhfa_metro']) as price_change_source,
        unnest([1, 2, 3]) as preference
    from placed
),

chosen as (
    select
        candidates.county_geoid,
        candidates.price_change_source,
        changes.price_change,
        changes.may_miss_peak
    from candidates
    inner join {{ ref('nsp_price_changes') }} as changes on candidates.area_code = changes.area_code
    where changes.price_change is not null
    qualify row_number() over (partition by candidates.county_geoid order by candidates.preference) = 1
)

select
    placed.county_geoid,
    placed.is_metropolitan,
    chosen.price_change,
    chosen.price_change_source,
    chosen.may_miss_peak
from placed
left join chosen on placed.county_geoid = chosen.county_geoid
