-- The cities that the search leads to their counties: those that were grantees, and the places of HUD's estimates.
-- The share is of the county's people or households, and orders the matches.
with named as (
    select
        served.county_geoid,
        served.share_of_county as county_share,
        -- A city that is one with its county is a county grantee, such as Louisville/Jefferson County.
        regexp_replace(
            regexp_replace(grantees.grantee_name, '^(City and County|City|Town|Municipality) of ', ''),
            '(/| and ).* County$|-.* Urban County$', ''
        ) as name
    from marts.era_county_grantees as served
    inner join marts.dim_grantee as grantees on served.grantee_id = grantees.grantee_id
    where grantees.grantee_level = 'city' or (grantees.grantee_level = 'county' and name <> grantees.grantee_name)
    union all
    select
        county_geoid,
        hhuniv / nullif(sum(hhuniv) over (partition by county_geoid), 0) as county_share,
        if(place = '99999', null, regexp_replace(placenm, ' (city|town|village|borough|CDP)$', '')) as name
    from marts.nsp_county_place
)

select
    county_geoid as area,
    name,
    cast(coalesce(max(county_share), 0) as decimal(9, 4)) as county_share
from named
where name is not null
group by county_geoid, name
order by area, name
