unit_tests:
  - name: one_grantee_keeps_a_shared_payment
    model: era_duplicates_across_grantees
    description: >-
      The cases are, in order: the jurisdictions overlap, era_duplicate_overrides names the grantee, the payment's
      location decides, and nothing decides.
    given:
      - input: ref('era_shared_claims')
        format: csv
        rows: |
          across_grantees_key,vintage,grantee_id,grantee_number,could_lie_inside
          1,v,state,1,true
          1,v,county,2,false
          2,seeded,state,1,true
          2,seeded,county,2,true
          3,v,county,2,true
          3,v,far,3,false
          4,v,county,2,false
          4,v,far,3,false
      - input: ref('era_repeated_payments')
        format: csv
        rows: |
          payment_id,across_grantees_key,grantee_number
          11,1,1
          12,1,2
          21,2,1
          22,2,2
          32,3,2
          33,3,3
          42,4,2
          43,4,3
      - input: ref('era_overlaps')
        format: csv
        rows: |
          smaller_id,larger_id
          county,state
      - input: ref('era_duplicate_overrides')
        format: csv
        rows: |
          vintage,yielding_id,keeping_id
          seeded,county,state
      - input: ref('era_recipients')
        format: csv
        rows: |
          grantee_id
          state
          county
    expect:
      format: csv
      rows: |
        payment_id,kept_payment_id
        11,12
        22,21
        33,32

  - name: a_record_stays_in_the_best_file_that_holds_it
    model: era_duplicates_across_files
    description: >-
      A record stays in the largest file that has it, which need not be the grantee's largest file. If that file has it
      twice, this rule keeps both rows.
    given:
      - input: ref('era_repeated_payments')
        format: csv
        rows: |
          payment_id,across_files_key,grantee_number,file_rank
          1,5,1,3
          2,5,1,2
          3,5,1,2
          4,5,2,4
      - input: ref('era_duplicates_across_grantees')
        rows: []
    expect:
      format: csv
      rows: |
        payment_id,kept_payment_id
        1,2

  - name: the_first_identifiable_row_stays
    model: era_duplicates_within_file
    description: "Rows that lack one of the identifying fields are all kept."
    given:
      - input: ref('era_repeated_payments')
        format: csv
        rows: |
          payment_id,within_file_key,grantee_number,file_rank,is_identifiable,payment_date
          2,5,1,1,true,2021-06-01
          1,5,1,1,true,2021-06-01
          3,6,1,1,false,2021-06-01
          4,6,1,1,false,2021-06-01
      - input: ref('era_duplicates_across_grantees')
        rows: []
      - input: ref('era_duplicates_across_files')
        rows: []
    expect:
      format: csv
      rows: |
        payment_id,kept_payment_id
        2,1

  - name: each_duplicate_names_a_row_that_stays
    model: era_removed_rows
    description: "A duplicate never points to a row that a later rule removed."
    given:
      - input: ref('era_duplicates_across_grantees')
        format: csv
        rows: |
          payment_id,kept_payment_id
          1,2
      - input: ref('era_duplicates_across_files')
        format: csv
        rows: |
          payment_id,kept_payment_id
          2,4
      - input: ref('era_duplicates_within_file')
        format: csv
        rows: |
          payment_id,kept_payment_id
          4,3
      - input: ref('era_non_payments')
        rows: []
    expect:
      format: csv
      rows: |
        payment_id,fate,kept_payment_id
        1,duplicate_across_grantees,3
        2,duplicate_across_files,3
        4,duplicate_within_file,3

  - name: a_shared_payment_is_placed_by_any_copy
    model: era_shared_claims
    description: "If no copy has a geocode or a ZIP code, only the payment's state can rule a grantee out."
    given:
      - input: ref('era_repeated_payments')
        format: csv
        rows: |
          payment_id,across_grantees_key,grantee_number
          1,5,1
          2,5,2
          3,6,1
          4,6,2
          5,7,1
          6,7,2
      - input: ref('era_payments')
        format: csv
        rows: |
          payment_id,submission_id,geocoded_county,state_code
          1,1,,
          2,2,39035,
          3,1,,OK
          4,2,,OK
          5,1,,
          6,2,,
      - input: ref('era_submissions')
        format: csv
        rows: |
          submission_id,grantee_id,grantee_number
          1,ohio_county,1
          2,oklahoma_county,2
      - input: ref('era_recipients')
        format: csv
        rows: |
          grantee_id,grantee_level,state_fips
          ohio_county,county,39
          oklahoma_county,county,40
      - input: ref('era_grantee_counties')
        format: csv
        rows: |
          grantee_id,county_geoid
          ohio_county,39035
          oklahoma_county,40027
      - input: ref('counties')
        format: csv
        rows: |
          county_geoid
          39035
      - input: ref('era_zip_counties')
        rows: []
      - input: ref('states')
        format: csv
        rows: |
          state_code,state_fips
          OK,40
    expect:
      format: csv
      rows: |
        across_grantees_key,grantee_number,could_lie_inside
        5,1,true
        5,2,false
        6,1,false
        6,2,true
        7,1,true
        7,2,true

  - name: only_a_row_with_a_twin_is_a_candidate
    model: era_repeated_payments
    description: >-
      A row that step 2 removed is not a candidate. The last two rows differ only in a field that one rule ignores.
    given:
      - input: ref('era_payments')
        format: csv
        rows: |
          payment_id,submission_id,fingerprint,rule_keys
          1,1,5,
          2,1,5,
          3,1,5,
          4,1,6,
          5,1,7,"[7, 7, 9, 9]"
          6,1,8,"[8, 8, 9, 9]"
      - input: ref('era_non_payments')
        format: csv
        rows: |
          payment_id
          3
      - input: ref('era_submissions')
        format: csv
        rows: |
          submission_id
          1
    expect:
      format: csv
      rows: |
        payment_id
        1
        2
        5
        6
