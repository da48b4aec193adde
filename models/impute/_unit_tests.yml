unit_tests:
  - name: the_first_rule_that_gives_a_county_wins
    model: era_placed_payments
    description: >-
      A geocode in a Connecticut planning region gives neither a county nor a tract. If a city lies in two counties, its
      payments are placed by ZIP code and state.
    overrides:
      vars: {with_extras: false}
    given:
      - input: ref('era_payments')
        format: csv
        rows: |
          payment_id,submission_id,geocoded_county,geocoded_tract,zip5,state_code
          1,1,9003,100,00001,CT
          2,1,,,00001,CT
          3,2,9110,100,00001,CT
          4,2,,,00002,CT
          5,2,,,00001,NY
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
          zip5,state_code,county_geoid,is_only_county
          00001,CT,09005,true
          00002,CT,09007,false
    expect:
      format: csv
      rows: |
        payment_id,county_geoid,county_source,tract_number
        1,09003,geocode,100
        2,09001,grantee,
        3,09005,zip,
        4,09007,zip_share,
        5,,,
