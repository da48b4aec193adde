unit_tests:
  - name: each_row_takes_the_first_fate_that_applies
    model: era_row_fates
    description: >-
      The county totals keep a payment whose date is missing or impossibly early. A payment made on
      era_last_payment_date itself is kept.
    overrides:
      vars: {era_scope: all, era_last_payment_date: "2023-03-31"}
    given:
      - input: ref('era_checked_payments')
        format: csv
        rows: |
          payment_id,submission_id,removed_as,county_geoid,jurisdiction_status,county_status,amount_status,date_status,payment_date
          1,1,duplicate_within_file,01001,ok,ok,ok,ok,2021-06-01
          2,2,,01001,ok,ok,ok,ok,2021-06-01
          3,3,,01001,ok,ok,ok,ok,2021-06-01
          4,1,,,unknown,missing,ok,ok,2021-06-01
          5,1,,01001,ok,ok,zero,ok,2021-06-01
          6,1,,01003,ok,ok,ok,ok,2021-06-01
          7,1,,01001,ok,ok,ok,ok,2023-04-01
          8,1,,01001,ok,ok,ok,ok,2023-03-31
          9,1,,01001,ok,ok,ok,missing,
          10,1,,01001,ok,ok,ok,too_early,2001-01-01
      - input: ref('era_submissions')
        format: csv
        rows: |
          submission_id,vintage,grantee_id
          1,q4,a
          2,q2,a
          3,q4,b
      - input: ref('stg_corrections__vintages')
        format: csv
        rows: |
          vintage
          q4
          q2
      - input: ref('era_aggregations')
        format: csv
        rows: |
          aggregation,needs_date
          county_total,false
      - input: ref('era_verdicts')
        format: csv
        rows: |
          aggregation,grantee_id,is_included
          county_total,a,true
          county_total,b,false
      - input: ref('era_chosen_vintages')
        format: csv
        rows: |
          aggregation,grantee_id,vintage
          county_total,a,q4
          county_total,b,q4
      - input: ref('era_screened_counties')
        format: csv
        rows: |
          aggregation,county_geoid,is_covered
          county_total,01001,true
          county_total,01003,false
    expect:
      format: csv
      rows: |
        payment_id,fate
        1,duplicate_within_file
        2,other_vintage_chosen
        3,grantee_not_included
        4,no_county
        5,failed_row_checks
        6,county_not_covered
        7,after_last_date
        8,aggregated
        9,aggregated
        10,aggregated

  - name: a_duplicate_points_to_the_row_that_was_kept
    model: era_payment_fates
    description: "A payment_id is split into the file's id and the row's number in that file."
    given:
      - input: ref('era_row_fates')
        format: csv
        rows: |
          payment_id,fate
          10000000001,aggregated
          20000000005,duplicate_across_files
      - input: ref('era_removed_rows')
        format: csv
        rows: |
          payment_id,kept_payment_id
          20000000005,10000000001
      - input: ref('era_unresolved_duplicates')
        format: csv
        rows: |
          payment_id
          10000000001
    expect:
      format: csv
      rows: |
        file_id,source_row,kept_file_id,kept_source_row,is_claimed_twice
        1,1,,,true
        2,5,1,1,false
