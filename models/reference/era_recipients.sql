with paired as (
    select
        state_fips,
        grantee_level,
        area_type,
        area_code,
        min(application_number) filter (where program = 'ERA1') as era1_id,
        min(application_number) filter (where program = 'ERA2') as era2_id,
        first(recipient_name order by program, application_number) as grantee_name
    from {{ ref('era_listed_jurisdictions') }}
    -- Without both NLIHC lists and both Geocorr files, grantees would get wrong ids and areas, so none is listed.
    where
        (select count(distinct listed.program) from {{ ref('stg_nlihc__grantees') }} as listed) = 2
        and (select count(distinct parts.area_type) from {{ ref('stg_geocorr__county_parts') }} as parts) = 2
    group by
        state_fips, grantee_level, area_type, area_code,
        case when area_code is null and grantee_level in ('county', 'city') then core end
),

corrected as (
    select
        paired.* replace (coalesce(paired.era2_id, corrections.era2_id) as era2_id),
        paired.era1_id is not null as takes_part_in_era1,
        coalesce(corrections.takes_part_in_era2, paired.era2_id is not null) as takes_part_in_era2
    from paired
    left join {{ ref('era_id_corrections') }} as corrections
        on paired.era1_id = corrections.era1_id or paired.era2_id = corrections.era2_id
)

select
    state_fips,
    grantee_level,
    area_type,
    area_code,
    era1_id,
    era2_id,
    grantee_name,
    takes_part_in_era1,
    takes_part_in_era2,
    concat_ws('_', era1_id, era2_id) as grantee_id
from corrected
where takes_part_in_era1 or takes_part_in_era2
{% if var('with_extras') %}
    -- Extra: programs of your own that are not run by an ERA grantee.
    union all by name
    select * from {{ ref('era_own_programs') }}  -- noqa: AM04
{% endif %}
