-- One row per assisted home, about one for three payments of a PHPDF. Apartments come four to a building.
create table homes as
with drawn as (
    select
        range as home,
        draw(range // 4, 'unit') < 0.45 as is_apartment,
        if(is_apartment, range - range % 4, range) as building,
        draw(building, 'county') as county_draw,
        draw(building, 'grantee') as grantee_draw,
        draw(range, 'geocode') as geocode_draw
    from range(getvariable('home_count'))
),

sited as (
    select
        drawn.*,
        sites.site,
        sites.county_geoid,
        sites.neighbour_geoid,
        sites.state_fips,
        sites.state_code,
        sites.short_name,
        -- A tract has about 1,600 households. A small input gets fewer tracts, so that most can still be published.
        cast(greatest(2, least(sites.households / 1600, getvariable('home_count') * sites.household_share / 16)) as int)
            as tract_count,
        -- Aid clusters: a county's neediest fifth of tracts holds about two fifths of its assisted homes.
        cast(floor(tract_count * draw(drawn.building, 'tract') ^ 1.8) as int) as need_rank,
        (need_rank * 7919 + sites.site) % tract_count as tract_number
    from drawn
    asof inner join sites on drawn.county_draw <= sites.up_to_share
),

served as (
    select
        sited.*,
        case
            when sited.grantee_draw < 0.35 and cities.grantee is not null then cities.grantee
            when sited.grantee_draw < 0.7 and own_counties.grantee is not null then own_counties.grantee
            else states.grantee
        end as grantee_number
    from sited
    inner join grantees as states on sited.state_fips = states.state_fips and states.grantee_level = 'State'
    left join grantees as own_counties on sited.site = own_counties.site and own_counties.grantee_level = 'County'
    left join grantees as cities on sited.site = cities.site and cities.grantee_level = 'City'
)

select
    served.home,
    grantees.grantee,
    grantees.grantee_level,
    grantees.area_code,
    grantees.is_town,
    served.state_fips,
    served.state_code,
    served.county_geoid,
    served.neighbour_geoid,
    served.short_name,
    -- Rural tracts are numbered from 9501. Urban ones start low, and have been split.
    if(
        served.tract_count < 6,
        cast(950100 + 100 * served.tract_number as varchar),
        lpad(cast(10101 + 100 * (served.tract_number // 3) + served.tract_number % 3 as varchar), 6, '0')
    ) as tract_code,
    -- A tract lies mostly in one ZIP, and partly in the next. Connecticut's homes depend on their ZIP for a county,
    -- so none has the ZIP that gives none.
    (5 * served.tract_number // served.tract_count + cast(draw(served.building, 'zip') < 0.3 as int))
    % if(served.state_code = 'CT', 4, 5) as zip_slot,
    zip_of(served.site, zip_slot) as zip5,
    case when draw(served.home, 'zip4') < 0.4 then cast(1 + hash(served.home) % 9999 as varchar) end as zip4,
    served.short_name || pick(['', ' Springs', 'ton', ' Falls'], served.building, 'city') as city_name,
    case
        when served.geocode_draw < 0.004 then 'po_box'
        when served.geocode_draw < 0.010 then 'no_row'
        when served.geocode_draw < 0.040 then 'blank'
        when served.geocode_draw < 0.050 and grantees.grantee_level = 'County' then 'outside'
        when served.geocode_draw < 0.070 then 'centroid'
        else 'rooftop'
    end as geocoded,
    -- Multiplying by a prime mixes the numbers up, and keeps them distinct.
    served.building * 7919 % 14400000 as lot,
    1 + lot % 9000 as house_number,
    string_split(
        'Alder Aspen Birch Brook Cedar Clover Crest Dove Elm Fern Finch Flint Fox Glen Hawk Hazel Heath Holly Iris Ivy '
        || 'Juniper Lark Laurel Linden Maple Marsh Moss Oak Olive Peña Pine Quail Reed Robin Sage Slate Stone Thorn '
        || 'Willow Wren', ' '
    )[1 + lot // 9000 % 40]
    || string_split(
        'bank beck berry bourne bridge burn by cliff combe cote croft dale dell den field ford gate grove ham haven '
        || 'hill holm hurst lea ley mead mere mont moor mount ridge shaw side stead ton vale view way wick wood', ' '
    )[1 + lot // 360000] as street_name,
    -- As in real lines, one in ten has no type, four a direction before the name, and one a direction after it.
    case when draw(served.building, 'type') < 0.9 then 1 + cast(hash(served.building) % 4 as int) end as street_type,
    case when draw(served.building, 'before') < 0.4 then pick([1, 2, 3, 4], served.building, 'side') end as first_side,
    case
        when street_type is not null and draw(served.building, 'before') > 0.89
            then pick([1, 2, 3, 4], served.building, 'side')
    end as last_side,
    case
        when served.is_apartment
            then (1 + hash(served.building) % 400 + served.home % 4) || pick(['', '', 'B'], served.building, 'b')
    end as unit_number
from served
inner join grantees on served.grantee_number = grantees.grantee;
