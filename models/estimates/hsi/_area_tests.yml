unit_tests:
  - name: a_smoothed_area_leaves_out_counties_with_a_gap
    model: hsi_area_counties
    description: >
      Unless all of its counties have one. The published method leaves none out. The ACS has Valdez-Cordova, which was
      split in two: the first region has both parts, and the second only one. Pulse does not cover Puerto Rico.
    given:
      - input: ref('hsi_county_columns')
        format: csv
        rows: |
          series,county_geoid,state_fips,acs_gap
          smoothed,01001,01,
          smoothed,01003,01,gap
          smoothed,02261,02,gap
          smoothed,72001,72,
          published,01003,01,gap
      - input: ref('hsi_rate_columns')
        format: csv
        rows: |
          series,state_fips
          smoothed,01
          smoothed,02
          published,01
      - input: ref('county_changes')
        format: csv
        rows: |
          old_geoid,county_geoid
          02261,02063
          02261,02066
      - input: ref('region_members')
        format: csv
        rows: |
          region_id,county_geoid
          R1,02063
          R1,02066
          R2,02063
          R3,01001
          R3,01003
    expect:
      format: csv
      rows: |
        series,geoid,county_geoid
        smoothed,US,01001
        smoothed,01,01001
        smoothed,02,02261
        smoothed,R1,02261
        smoothed,R3,01001
        published,US,01003
        published,01,01003
        published,R3,01003

  - name: counties_are_added_replicate_by_replicate
    model: hsi_summed_at_risk
    description: "A county may be in several areas. One with a missing figure leaves its area with none."
    given:
      - input: ref('hsi_county_at_risk')
        format: csv
        rows: |
          series,county_geoid,first_week,replicate,renter_units_at_risk,owner_units_at_risk
          smoothed,01001,15,0,10,1
          smoothed,01001,15,1,12,1
          smoothed,01003,15,0,20,
          smoothed,01003,15,1,24,
      - input: ref('hsi_area_counties')
        format: csv
        rows: |
          series,geoid,county_geoid
          smoothed,01,01001
          smoothed,01,01003
          smoothed,R1,01001
    expect:
      format: csv
      rows: |
        geoid,replicate,county_count,renter_units_at_risk,owner_units_at_risk
        01,0,2,30,
        01,1,2,36,
        R1,0,1,10,1
        R1,1,1,12,1
