unit_tests:
  - name: addresses_and_geocodes_are_checked
    model: era_payments
    description: "An address starts with a digit and has a letter. A geocode is rooftop, strong, and in the same ZIP."
    given:
      - input: ref('stg_phpdf__geocoded')
        format: csv
        rows: |
          payment_id,address_line_1,is_rooftop,is_strong_match,geocoded_zip,zip_number
          1,1 A,true,true,2134,2134
          2,12 P.O. Box 5,false,true,2134,2134
          3,Elm St,true,false,2134,2134
          4,123,true,true,2134,2135
          5,,,,,
    expect:
      format: csv
      rows: |
        payment_id,address_status,geocode_status
        1,ok,ok
        2,po_box,not_rooftop
        3,malformed,weak_match
        4,malformed,zip_differs
        5,missing,missing

  - name: an_unlabelled_total_must_match_to_the_cent
    model: era_non_payments
    description: "It also has no address and no date."
    given:
      - input: ref('era_payments')
        format: csv
        rows: |
          payment_id,submission_id,amount,address_status,is_boilerplate
          1,1,10,ok,false
          2,1,20,ok,false
          3,1,30,missing,false
          4,1,30,ok,true
          5,2,30,ok,false
          6,2,30.01,missing,false
      - input: ref('era_submissions')
        format: csv
        rows: |
          submission_id,grantee_number,file_rank
          1,1,1
          2,1,2
    expect:
      format: csv
      rows: |
        payment_id,fate
        3,not_a_payment
        4,not_a_payment

  - name: a_row_that_lacks_a_key_field_is_not_identifiable
    model: era_repeated_payments
    description: "Each of the six fields counts. A row with no twin is no candidate."
    given:
      - input: ref('era_payments')
        format: csv
        rows: |
          payment_id,submission_id,fingerprint,address_status,has_payee_type,has_assistance_type,amount,payment_date,has_start_date
          1,1,5,po_box,true,true,0,2021-01-01,true
          2,1,5,missing,true,true,1,2021-01-01,true
          3,1,5,ok,false,true,1,2021-01-01,true
          4,1,5,ok,true,false,1,2021-01-01,true
          5,1,5,ok,true,true,,2021-01-01,true
          6,1,5,ok,true,true,1,,true
          7,1,5,ok,true,true,1,2021-01-01,false
          8,1,6,ok,true,true,1,2021-01-01,true
      - input: ref('era_non_payments')
        rows: []
      - input: ref('era_submissions')
        format: csv
        rows: |
          submission_id
          1
    expect:
      format: csv
      rows: |
        payment_id,is_identifiable
        1,true
        2,false
        3,false
        4,false
        5,false
        6,false
        7,false

  - name: one_grantee_keeps_a_shared_payment
    model: era_duplicates_across_grantees
    description: "In order: overlap, the seed's override, location, and no way to choose."
    given:
      - input: ref('era_shared_claims')
        format: csv
        rows: |
          fingerprint,vintage,grantee_id,grantee_number,could_lie_inside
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
          payment_id,fingerprint,grantee_number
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
        payment_id
        11
        22
        33

  - name: a_record_stays_in_the_best_file_that_holds_it
    model: era_duplicates_across_files
    description: "That need not be the largest file, and both of its copies stay."
    given:
      - input: ref('era_repeated_payments')
        format: csv
        rows: |
          payment_id,fingerprint,grantee_number,file_rank
          1,5,1,3
          2,5,1,2
          3,5,1,2
          4,5,2,4
      - input: ref('era_duplicates_across_grantees')
        rows: []
    expect:
      format: csv
      rows: |
        payment_id
        1

  - name: the_first_identifiable_row_stays
    model: era_duplicates_within_file
    description: "Rows that lack a key field all stay."
    given:
      - input: ref('era_repeated_payments')
        format: csv
        rows: |
          payment_id,fingerprint,grantee_number,file_rank,is_identifiable
          2,5,1,1,true
          1,5,1,1,true
          3,6,1,1,false
          4,6,1,1,false
      - input: ref('era_duplicates_across_grantees')
        rows: []
      - input: ref('era_duplicates_across_files')
        rows: []
    expect:
      format: csv
      rows: |
        payment_id
        2

  - name: each_duplicate_names_a_row_that_stays
    model: era_removed_rows
    description: "Never one that a later stage removed."
    given:
      - input: ref('era_repeated_payments')
        format: csv
        rows: |
          payment_id,fingerprint,grantee_number
          1,5,1
          2,5,2
          3,5,2
          4,5,2
      - input: ref('era_duplicates_across_grantees')
        format: csv
        rows: |
          payment_id
          1
      - input: ref('era_duplicates_across_files')
        format: csv
        rows: |
          payment_id
          2
      - input: ref('era_duplicates_within_file')
        format: csv
        rows: |
          payment_id
          4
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
    description: "With no geocode or ZIP, only the state can rule a grantee out."
    given:
      - input: ref('era_repeated_payments')
        format: csv
        rows: |
          payment_id,fingerprint,grantee_number
          1,5,1
          2,5,2
          3,6,1
          4,6,2
          5,7,1
          6,7,2
      - input: ref('era_payments')
        format: csv
        rows: |
          payment_id,fingerprint,submission_id,geocoded_county,state_number
          1,5,1,,
          2,5,2,39035,
          3,6,1,,40
          4,6,2,,40
          5,7,1,,
          6,7,2,,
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
    expect:
      format: csv
      rows: |
        fingerprint,grantee_number,could_lie_inside
        5,1,true
        5,2,false
        6,1,false
        6,2,true
        7,1,true
        7,2,true
