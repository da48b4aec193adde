with serving as (
    select
        verdicts.aggregation,
        served.county_geoid,
        served.grantee_level,
        sum(served.share_of_county) filter (where not verdicts.is_included) as excluded_share,
        string_agg(recipients.grantee_name, ', ' order by recipients.grantee_name)
        filter (where not verdicts.is_included) as excluded_names
    from {{ ref('era_verdicts') }} as verdicts
    inner join {{ ref('era_grantee_counties') }} as served on verdicts.grantee_id = served.grantee_id
    inner join {{ ref('era_recipients') }} as recipients on verdicts.grantee_id = recipients.grantee_id
    group by verdicts.aggregation, served.county_geoid, served.grantee_level
),

faults as (
    select
        aggregation,
        county_geoid,
        min(format('Its state''s grantee is not included: {}.', excluded_names))
        filter (where grantee_level = 'state') as state_fault,
        min(format('Its county grantee is not included: {}.', excluded_names))
        filter (where grantee_level = 'county') as county_fault,
        min(format(
            '{:.1f}% of its people live in cities that are not included: {}.',
            100 * cast(excluded_share as double),
            excluded_names
        )) filter (where grantee_level = 'city' and excluded_share > {{ var('era_max_overlap_share') }}) as city_fault
    from serving
    group by aggregation, county_geoid
)

select
    aggregation,
    county_geoid,
    coalesce(state_fault, county_fault, city_fault) is null as is_covered,
    case
        when {{ is_own_scope() }} then 'era_scope is own: it is not screened, and holds the loaded payments alone.'
        else coalesce(state_fault, county_fault, city_fault, 'The grantees that serve it are included.')
    end as reason
from faults
