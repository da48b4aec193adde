unit_tests:
  - name: double_payments_at_their_limits
    model: era_matching_payments
    description: >
      Periods that only touch do not overlap. Payments seven days apart are paired, and those eight days apart are not.
      A quarter of the first amount is too large to be a top-up. Utility payments to two payees are two bills. Within
      one case, a misspelt street is the same home, and another house number is a second home.
    overrides:
      vars: {era_double_payment_days: 7, era_top_up_share: 0.25}
    given:
      - input: ref('era_reviewed_payments')
        format: csv
        rows: |
          payment_id,fingerprint,home_id,case_key,street,kind,is_utility,payee,amount,months,payment_date,start_date,last_day
          1,1,1,,,rent,false,,900,1,2022-03-01,2022-03-01,2022-04-01
          2,2,1,,,rent,false,,900,1,2022-03-01,2022-04-01,2022-05-01
          3,3,1,,,rent,false,,225,1,2022-02-01,2022-04-30,2022-05-31
          4,4,2,,,rent,false,,900,1,2022-03-01,,
          5,5,2,,,rent,false,,900,1,2022-03-08,,
          6,6,2,,,rent,false,,900,1,2022-03-16,,
          7,7,3,,,rent,false,,900,1,2022-03-01,2022-03-01,2022-03-31
          8,8,3,,,rent,false,,224,1,2022-03-01,2022-03-01,2022-03-31
          9,9,3,,,utilities,true,gas,900,1,2022-03-01,2022-03-01,2022-03-31
          10,10,3,,,utilities,true,water,900,1,2022-03-01,2022-03-01,2022-03-31
          11,11,4,a,1 OAK,rent,false,,900,1,2022-03-01,2022-03-01,2022-03-31
          12,12,5,a,1 OKA,rent,false,,900,1,2022-03-02,2022-03-01,2022-03-31
          13,13,6,b,2 OAK,rent,false,,900,1,2022-03-01,2022-03-01,2022-03-31
          14,14,7,b,3 ELM,rent,false,,900,1,2022-03-02,2022-03-01,2022-03-31
    expect:
      format: csv
      rows: |
        later_id,earlier_id,likeness,is_at_two_homes
        2,3,overlap,false
        5,4,near,false
        12,11,overlap,false
        14,13,overlap,true

  - name: a_field_that_each_row_lacks_is_one_remark
    model: rows_to_fix
    given:
      - input: ref('era_row_problems')
        format: csv
        rows: |
          submission_id,source_row,problem_id,field
          1,1,start_missing,start_date
          1,2,start_missing,start_date
          1,2,city_missing,city_name
          1,1,amount_zero,amount_of_payment
          1,2,amount_zero,amount_of_payment
      - input: ref('era_problems')
        format: csv
        rows: |
          problem_id,is_about_file
          start_missing,false
          city_missing,false
          amount_zero,false
      - input: ref('era_file_fates')
        format: csv
        rows: |
          submission_id,fate,row_count
          1,aggregated,2
          1,not_a_payment,1
    expect:
      format: csv
      rows: |
        source_row,field
        ,start_date
        2,city_name
        1,amount_of_payment
        2,amount_of_payment
