select
    served.county_geoid as area,
    served.grantee_id
from marts.era_county_grantees as served
inner join marts.dim_grantee as grantees on served.grantee_id = grantees.grantee_id
order by area asc, grantees.grantee_level desc, grantees.grantee_name asc, served.grantee_id asc
