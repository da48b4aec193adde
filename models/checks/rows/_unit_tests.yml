unit_tests:
  - name: the_limit_is_an_interpolated_percentile
    model: era_amount_limit
    description: >-
      Negative and zero amounts enter the percentile. Duplicates, and vintages that do not set the limit, do not.
    overrides:
      vars: {era_amount_limit: null, era_amount_percentile: 0.75, era_scope: all}
    given: &amounts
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
    description: >-
      A city's payment is inside its jurisdiction if it is geocoded to the city's place or county subdivision. With no
      place code, being in the city's county is enough.
    overrides:
      vars: {era_city_check_by_county: false}
    given: &checked
      - input: ref('era_placed_payments')
        format: csv
        rows: |
          payment_id,submission_id,county_geoid,geocoded_place,geocoded_subdivision,amount,payment_date,unreadable_columns
          1,1,01001,500,,100,2021-01-01,
          2,1,01001,600,500,100.01,2020-12-31,
          3,1,01001,,,0,2022-12-31,
          4,1,01001,600,,-0.01,2023-01-01,
          5,1,01003,,,,,
          6,1,,,,0.01,,
          7,1,02001,500,,1,,
          8,1,01001,,,,,Amount of Payment;Date of Payment;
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
        payment_id,jurisdiction_status,county_status,amount_status,date_status
        1,ok,ok,ok,ok
        2,ok,ok,too_large,too_early
        3,ok,ok,zero,ok
        4,outside,ok,negative,too_late
        5,outside,ok,missing,missing
        6,unknown,missing,ok,missing
        7,outside,ok,ok,missing
        8,ok,ok,unreadable,unreadable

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
        8,ok

  - name: a_small_upload_keeps_its_largest_payment
    model: era_amount_limit
    description: "In a build of your own payments, the limit is never below the authors' national limit."
    overrides:
      vars: {era_amount_limit: null, era_amount_percentile: 0.75, era_scope: own, era_own_amount_limit: 73541}
    given: *amounts
    expect:
      rows: [{amount_limit: 73541}]

  - name: dollars_of_an_unknown_name_need_enough_addresses
    model: era_unknown_names
    description: >-
      The dollars are shown only with enough addresses and enough households. The number of rows does not matter.
    overrides:
      vars: {with_extras: false, era_min_addresses: 2}
      # The column that identifies a household depends on whether the extras are on, so the test uses another.
      macros: {household: geocoded_tract}
    given:
      - input: ref('era_payments')
        format: csv
        rows: |
          submission_id,amount,address_key,geocoded_tract,is_boilerplate
          1,10,1,1,false
          1,10,2,2,false
          2,10,3,3,false
          2,10,4,3,false
      - input: ref('era_submissions')
        format: csv
        rows: |
          submission_id,file_id,vintage,recipient_name,fate
          1,1,v,Two homes,unknown_grantee
          2,1,v,One home,unknown_grantee
      - input: ref('stg_phpdf__files')
        format: csv
        rows: |
          file_id
          1
      - input: ref('era_recipients')
        format: csv
        rows: |
          grantee_id
          a
      - input: ref('era_vintage_thresholds')
        rows: []
      - input: ref('stg_treasury__spending')
        rows: []
      - input: ref('era_name_matches')
        rows: []
      - input: ref('states')
        rows: []
    expect:
      format: csv
      rows: |
        recipient_name,row_count,amount
        Two homes,2,20
        One home,2,
