{% set level_order = ['city', 'county', 'state'] %}
select
    smaller.grantee_id as smaller_id,
    smaller.grantee_level as smaller_level,
    larger.grantee_id as larger_id,
    larger.grantee_level as larger_level,
    sum(smaller.share_of_grantee) as share_of_smaller,
    case when larger.grantee_level = 'county' then sum(smaller.share_of_county) end as share_of_larger
from {{ ref('era_grantee_counties') }} as smaller
inner join {{ ref('era_grantee_counties') }} as larger on smaller.county_geoid = larger.county_geoid
where list_position({{ level_order }}, smaller.grantee_level) < list_position({{ level_order }}, larger.grantee_level)
group by smaller.grantee_id, smaller.grantee_level, larger.grantee_id, larger.grantee_level
