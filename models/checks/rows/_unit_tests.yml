unit_tests:
  - name: the_limit_is_an_interpolated_percentile
    model: era_amount_limit
    description: "Refunds and zeros count. Duplicates and other vintages do not."
    overrides:
      vars: {era_amount_limit: null, era_amount_percentile: 0.75}
    given:
      - input: ref('era_payments')
        format: csv
        rows: |
          payment_id,submission_id,amount
          1,1,-5
          2,1,0
          3,1,100
          4,1,9000
          5,2,9000
      - input: ref('era_submissions')
        format: csv
        rows: |
          submission_id,vintage
          1,marked
          2,other
      - input: ref('stg_corrections__vintages')
        format: csv
        rows: |
          vintage,sets_amount_limit
          marked,true
          other,false
      - input: ref('era_removed_rows')
        format: csv
        rows: |
          payment_id
          4
    expect:
      format: csv
      rows: |
        amount_limit
        50

  - name: amounts_dates_and_places_at_their_limits
    model: era_checked_payments
    description: "A city's payment needs its place or subdivision, or with no place code its county."
    overrides:
      vars: {era_city_check_by_county: false}
    given: &checked
      - input: ref('era_placed_payments')
        format: csv
        rows: |
          payment_id,submission_id,county_number,place_number,subdivision_number,amount,payment_date,has_payee_type,has_assistance_type
          1,1,1001,500,,100,2021-01-01,true,false
          2,1,1001,600,500,100.01,2020-12-31,false,true
          3,1,1001,,,0,2022-12-31,true,true
          4,1,1001,600,,-0.01,2023-01-01,true,true
          5,1,1003,,,,,true,true
          6,1,,,,0.01,,true,true
          7,1,2001,500,,1,,true,true
      - input: ref('era_submissions')
        format: csv
        rows: |
          submission_id,vintage,grantee_id
          1,v,city
      - input: ref('stg_corrections__vintages')
        format: csv
        rows: |
          vintage,first_valid_date,last_valid_date
          v,2021-01-01,2022-12-31
      - input: ref('era_recipients')
        format: csv
        rows: |
          grantee_id,grantee_level,state_fips,area_code
          city,city,01,00500
      - input: ref('era_grantee_counties')
        format: csv
        rows: |
          grantee_id,county_geoid
          city,01001
      - input: ref('era_amount_limit')
        format: csv
        rows: |
          amount_limit
          100
      - input: ref('era_removed_rows')
        rows: []
    expect:
      format: csv
      rows: |
        payment_id,jurisdiction_status,county_status,amount_status,date_status,payee_type_status,assistance_type_status
        1,ok,ok,ok,ok,ok,missing
        2,ok,ok,too_large,too_early,missing,ok
        3,ok,ok,zero,ok,ok,ok
        4,outside,ok,negative,too_late,ok,ok
        5,outside,ok,missing,missing,ok,ok
        6,unknown,missing,ok,missing,ok,ok
        7,outside,ok,ok,missing,ok,ok

  - name: a_var_relaxes_the_city_check_to_its_counties
    model: era_checked_payments
    description: "Payment 4 is in another place of the city's county."
    overrides:
      vars: {era_city_check_by_county: true}
    given: *checked
    expect:
      format: csv
      rows: |
        payment_id,jurisdiction_status
        1,ok
        2,ok
        3,ok
        4,ok
        5,outside
        6,unknown
        7,outside
