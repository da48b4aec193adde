unit_tests:
  - name: a_state_and_the_nation_count_each_county_with_rates
    model: hsi_area_counties
    description: >-
      A county counts even if some of its ACS figures are missing. Puerto Rico does not, because Pulse does not cover
      it.
    overrides:
      vars: {with_extras: false}
    given:
      - input: ref('hsi_county_columns')
        format: csv
        rows: |
          series,county_geoid,state_fips,acs_gap
          published,01003,01,gap
          published,72001,72,
      - input: ref('hsi_rate_columns')
        format: csv
        rows: |
          series,state_fips
          published,01
    expect:
      format: csv
      rows: |
        geoid,county_geoid
        US,01003
        01,01003

  - name: counties_are_added_replicate_by_replicate
    model: hsi_summed_at_risk
    description: >-
      A county may be in several areas. If a county's figure is missing, so is the figure of each area that it is in.
    given:
      - input: ref('hsi_county_at_risk')
        format: csv
        rows: |
          series,county_geoid,first_week,replicate,renter_units_at_risk,owner_units_at_risk
          published,01001,15,0,10,1
          published,01001,15,1,12,1
          published,01003,15,0,20,
          published,01003,15,1,24,
      - input: ref('hsi_area_counties')
        format: csv
        rows: |
          series,geoid,county_geoid
          published,01,01001
          published,01,01003
          published,US,01001
    expect:
      format: csv
      rows: |
        geoid,replicate,county_count,renter_units_at_risk,owner_units_at_risk
        01,0,2,30,
        01,1,2,36,
        US,0,1,10,1
        US,1,1,12,1
