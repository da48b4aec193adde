unit_tests:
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
