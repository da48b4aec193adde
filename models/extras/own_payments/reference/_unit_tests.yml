unit_tests:
  - name: an_own_program_names_a_place_that_exists
    model: era_own_programs
    description: A state's code and a county's code each give a program. The code of no known county gives none.
    given:
      - input: ref('counties')
        rows: [{county_geoid: "01001", state_fips: "01"}, {county_geoid: "01003", state_fips: "01"}]
      - input: ref('stg_corrections__payment_files')
        rows: [{place_geoid: "01"}, {place_geoid: "01001"}, {place_geoid: "01999"}]
    expect:
      rows:
        - {grantee_id: "01", grantee_level: state, takes_part_in_era2: false}
        - {grantee_id: "01001", grantee_level: county, takes_part_in_era2: false}
