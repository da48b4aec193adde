unit_tests:
  - name: a_zip_needs_95_percent_or_one_county
    model: era_zip_counties
    description: "A ZIP with no homes counts if it has one county."
    overrides:
      vars: {era_zip_county_share: 0.95}
    given:
      - input: ref('stg_hud__zip_counties')
        format: csv
        rows: |
          zip5,state_code,county_geoid,residential_share
          00001,AL,01001,0.95
          00001,AL,01003,0.05
          00002,AL,01001,0.9499
          00002,AL,01003,0.0501
          00003,AL,01003,0
      - input: ref('states')
        format: csv
        rows: |
          state_code,state_fips
          AL,01
      - input: ref('counties')
        format: csv
        rows: |
          county_geoid
          01001
          01003
    expect:
      format: csv
      rows: |
        zip_number,county_number,is_only_county
        1,1001,false
        3,1003,true

  - name: the_first_rule_that_gives_a_county_wins
    model: era_placed_payments
    description: "A planning region is no county. A city of two counties goes by ZIP and state."
    given:
      - input: ref('era_payments')
        format: csv
        rows: |
          payment_id,submission_id,geocoded_county,zip_number,state_number
          1,1,9003,1,9
          2,1,,1,9
          3,2,9110,1,9
          4,2,,2,9
          5,2,,1,36
      - input: ref('era_submissions')
        format: csv
        rows: |
          submission_id,grantee_id
          1,county
          2,city
      - input: ref('era_grantee_counties')
        format: csv
        rows: |
          grantee_id,grantee_level,county_geoid
          county,county,09001
          city,city,09001
          city,city,09003
      - input: ref('counties')
        format: csv
        rows: |
          county_geoid
          09003
      - input: ref('era_zip_counties')
        format: csv
        rows: |
          zip_number,state_number,county_number,is_only_county
          1,9,9005,true
          2,9,9007,false
    expect:
      format: csv
      rows: |
        payment_id,county_number,county_source
        1,9003,geocode
        2,9001,grantee
        3,9005,zip
        4,9007,zip_share
        5,,
