-- The states for which a method has input. The page leaves out the others, unless an extra has figures for them.
select left(county_geoid, 2) as area from marts.era_county_coverage
union distinct
select left(county_geoid, 2) as area from marts.era_county_total
union distinct
select left(county_geoid, 2) as area from marts.hsi_county_baseline
union distinct
select left(county_geoid, 2) as area from marts.nsp_county
order by area
