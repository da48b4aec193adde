unit_tests:
  - name: submissions_are_assigned_and_ranked
    model: era_submissions
    description: >-
      Files of equal size are ranked by name. A correction for shifted columns leaves the grantee's unshifted files
      alone. Dropping a file affects only the named grantee.
    given:
      - input: ref('stg_phpdf__submissions')
        format: csv
        rows: |
          submission_id,vintage,submission_file,era2_id,row_count,looks_shifted,is_from_a_grantee
          1,v,b.csv,S1,10,false,true
          2,v,a.csv,S1,10,true,true
          3,v,old.csv,S1,11,false,true
          4,v,old.csv,S2,1,false,true
          5,v,moved.csv,S1,2,false,true
          6,v,x.csv,S9,1,false,true
          7,v,x.csv,,1,false,false
      - input: ref('era_recipients')
        format: csv
        rows: |
          grantee_id,era2_id
          G1,S1
          G2,S2
      - input: ref('era_name_matches')
        rows: []
      - input: ref('stg_corrections__file_actions')
        format: csv
        rows: |
          vintage,submission_file,grantee_id,file_action
          v,old.csv,S1,drop
          v,moved.csv,S2,reassign
      - input: ref('stg_corrections__column_shifts')
        format: csv
        rows: |
          vintage,grantee_id,shift_start
          v,S1,3
      - input: ref('stg_corrections__vintages')
        rows: []
    expect:
      format: csv
      rows: |
        submission_id,grantee_id,file_rank,shift_start,fate
        1,G1,3,,
        2,G1,2,3,
        3,G1,1,,dropped_file
        4,G2,2,,
        5,G2,1,,
        6,,1,,unknown_grantee
        7,,1,,not_a_payment

  - name: shifted_values_move_one_column_right
    model: era_unshifted_payments
    description: "Values move from the missing column up to the payment date. An unshifted file is not changed."
    overrides:
      macros: {submission_key: file_id}
    given:
      - input: ref('stg_phpdf__payments')
        format: csv
        rows: |
          file_id,address_line_2,address_line_3,city_name,payee_type,amount_of_payment,start_date
          1,Apt 2,Dayton,OH,100,44260,2021-01-01
          2,Apt 2,,Dayton,Tenant,100,2021-01-01
      - input: ref('era_submissions')
        format: csv
        rows: |
          submission_key,shift_start
          1,3
          2,
    expect:
      format: csv
      rows: |
        address_line_2,address_line_3,city_name,amount_of_payment,date_of_payment,start_date
        Apt 2,,Dayton,100,44260,2021-01-01
        Apt 2,,Dayton,100,,2021-01-01

  - name: repetitive_values_are_cleaned
    model: era_payment_values
    description: "One to three Xs or dashes mean a missing value, but four do not. Dates and ZIP codes are parsed."
    given:
      - input: ref('era_unshifted_payments')
        format: csv
        rows: |
          city_name,zip5,date_of_payment
          XXX,2134.0,3/5/2021 0:00:00
          XXXX,02134-1234,44260.0
          Redacted - PII,5 numeric digits,5-Mar-21
          DoÃ±a Ana,n/a,2/30/2021
      - input: ref('states')
        rows: []
      - input: ref('era_categories')
        rows: []
    expect:
      format: csv
      rows: |
        column_name,standard_text,code,plus_four,day_value,is_unreadable,is_instruction
        city_name,XXXX,,,,false,false
        city_name,Doña Ana,,,,false,false
        zip5,02134,02134,,,false,false
        zip5,02134,02134,1234,,false,false
        zip5,5 numeric digits,,,,true,true
        date_of_payment,2021-03-05,,,2021-03-05,false,false
        date_of_payment,2021-03-05,,,2021-03-05,false,false
        date_of_payment,2021-03-05,,,2021-03-05,false,false
        date_of_payment,2/30/2021,,,,true,false

  - name: only_a_whole_spelling_gives_a_category
    model: era_payment_values
    description: >-
      Case, punctuation and the prefix "Financial Assistance" are ignored. Text that only contains a known spelling gets
      no category.
    given:
      - input: ref('era_unshifted_payments')
        format: csv
        rows: |
          type_of_assistance,payee_type
          Financial Assistance: Rent,Rent
          RENT.,
          Rent for 12 Elm St,
      - input: ref('states')
        rows: []
      - input: ref('era_categories')
        format: csv
        rows: |
          column_name,spelling,category
          type_of_assistance,Rent,rent
    expect:
      format: csv
      rows: |
        column_name,raw_text,category
        type_of_assistance,Financial Assistance: Rent,rent
        type_of_assistance,RENT.,rent
        type_of_assistance,Rent for 12 Elm St,
        payee_type,Rent,

  - name: amounts_are_read_or_marked
    model: era_cleaned_payments
    description: "An amount that cannot be read keeps its text."
    given:
      - input: ref('era_unshifted_payments')
        format: csv
        rows: |
          source_row,address_line_1,amount_of_payment
          1,1 Elm St,"$1,200.50"
          2,N/A,(50.00)
          3,Elm St,"12,5"
          4,1 Elm St,--
      - input: ref('era_payment_values')
        rows: []
      - input: ref('era_submissions')
        rows: []
      - input: ref('era_recipients')
        rows: []
      - input: ref('states')
        rows: []
    expect:
      format: csv
      rows: |
        source_row,address_line_1,amount,amount_of_payment,unreadable_columns
        1,1 Elm St,1200.50,1200.50,
        2,,-50,-50.00,
        3,Elm St,,"12,5",Amount of Payment;
        4,1 Elm St,,,

  - name: a_states_name_is_its_code
    model: era_payment_values
    description: "A state's name becomes its postal code, in upper or lower case. Other text stays as it is."
    given:
      - input: ref('era_unshifted_payments')
        rows: [{state_code: ohio}, {state_code: oh}, {state_code: Ohi}]
      - input: ref('states')
        rows: [{state_fips: "39", state_code: OH, state_name: Ohio}]
      - input: ref('era_categories')
        rows: []
    expect:
      format: csv
      rows: |
        raw_text,standard_text
        ohio,OH
        oh,OH
        Ohi,Ohi

  - name: a_blank_state_is_the_grantees_in_ones_own_payments
    model: era_cleaned_payments
    description: "Only a blank state is filled in. A state that the row gives is kept."
    overrides:
      vars: {era_scope: own}
    given:
      - input: ref('era_unshifted_payments')
        rows: [{source_row: 1, submission_id: 1}, {source_row: 2, submission_id: 1, state_code: KY}]
      - input: ref('era_payment_values')
        rows: [{column_name: state_code, raw_text: KY, standard_text: KY}]
      - input: ref('era_submissions')
        rows: [{submission_id: 1, grantee_id: G}]
      - input: ref('era_recipients')
        rows: [{grantee_id: G, state_fips: "39"}]
      - input: ref('states')
        rows: [{state_fips: "39", state_code: OH}]
    expect:
      rows: [{source_row: 1, state_code: OH}, {source_row: 2, state_code: KY}]

  - name: stray_rows_are_marked
    model: era_marked_payments
    description: "A row is taken for a total only if its address line has no other words."
    given:
      - input: ref('era_cleaned_payments')
        format: csv
        rows: |
          source_row,address_line_1,unreadable_amount,has_instruction
          1,Total,,false
          2,Total Oak Apartments,,false
          3,Powered by: Middlelayers.org,,false
          4,Record the street address,,false
          5,,Amount of Payment,false
          6,1 Elm St,,true
          7,1 Elm St,twelve,false
          8,,,false
          9,GRAND TOTAL:,,false
    expect:
      format: csv
      rows: |
        source_row,is_boilerplate
        1,true
        2,false
        3,true
        4,true
        5,true
        6,true
        7,false
        8,false
        9,true

  - name: fourteen_fields_are_compared
    model: era_compared_payments
    description: >-
      Each rule compares the fields in its list. A missing field does not let the next field slide into its position.
    overrides:
      macros: {field_separator: "'|'"}
      vars:
        era_same_across_grantees: &fourteen [
          address_line_1, address_line_2, address_line_3, city_name, state_code, zip5, zip4,
          payee_type, type_of_assistance, amount_of_payment, date_of_payment, start_date, end_date, program
        ]
        era_same_across_files: [zip5, city_name]
        era_same_within_file: [program]
    given:
      - input: ref('era_marked_payments')
        format: csv
        rows: |
          vintage,address_line_1,address_line_2,address_line_3,city_name,state_code,zip5,zip4,payee_type,type_of_assistance,amount_of_payment,date_of_payment,start_date,end_date,program
          v,line1,line2,line3,city,state,zip5,zip4,payee,type,amount,paid,start,end,program
          v,,,,,,,,,,,,,,
    expect:
      format: csv
      rows: |
        across_grantees_fields,across_files_fields,within_file_fields
        line1|line2|line3|city|state|zip5|zip4|payee|type|amount|paid|start|end|program|v,city|zip5|v,program|v
        ||||||||||||||v,||v,|v

  - name: a_row_that_lacks_a_key_field_is_not_identifiable
    model: era_compared_payments
    description: "Lacking any one of the six fields is enough."
    overrides:
      vars: {era_same_within_file: *fourteen}
    given: &lacking
      - input: ref('era_marked_payments')
        format: csv
        rows: |
          source_row,address_line_1,payee_type,type_of_assistance,amount,payment_date,first_day_covered
          1,PO Box 1,a,b,0,2021-01-01,2021-01-01
          2,,a,b,1,2021-01-01,2021-01-01
          3,1 A,,b,1,2021-01-01,2021-01-01
          4,1 A,a,,1,2021-01-01,2021-01-01
          5,1 A,a,b,,2021-01-01,2021-01-01
          6,1 A,a,b,1,,2021-01-01
          7,1 A,a,b,1,2021-01-01,
    expect:
      format: csv
      rows: |
        source_row,is_identifiable
        1,true
        2,false
        3,false
        4,false
        5,false
        6,false
        7,false

  - name: a_field_that_the_rule_ignores_may_be_missing
    model: era_compared_payments
    description: "Of the six identifying fields, a row needs only those that are in era_same_within_file."
    overrides:
      vars: {era_same_within_file: [address_line_1]}
    given: *lacking
    expect:
      format: csv
      rows: |
        source_row,is_identifiable
        1,true
        2,false
        3,true
        4,true
        5,true
        6,true
        7,true

  - name: a_repeated_geocode_key_is_used_once
    model: era_repeated_geocodes
    description: "The first row that has a county is used."
    given:
      - input: ref('stg_phpdf__geocode_rows')
        format: csv
        rows: |
          geocode_key,geocode_id,is_separate,curcnty
          7,1,true,
          7,2,true,001
          7,3,true,003
          8,4,true,
          9,5,true,NA
          9,6,true,
    expect:
      format: csv
      rows: |
        geocode_key,used_id
        7,2
        9,5

  - name: census_replies_fill_only_missing_geocode_rows
    model: era_geocoded_payments
    description: "A blank row from HUD still counts as a geocode row. A repeated key does not duplicate the payment."
    given:
      - input: ref('era_compared_payments')
        format: csv
        rows: |
          payment_id,geocode_key,address_line_1,city_name,state_code,zip_code,has_geocode_columns,state_fips,curcnty
          1,11,1 Elm St,Dayton,OH,45402,false,,
          2,12,1 Elm St,Dayton,OH,45402,false,,
          3,13,1 Elm St,Dayton,OH,45402,false,,
          4,,1 Elm St,Dayton,OH,45402,true,39,5
      - input: ref('stg_phpdf__geocode_values')
        format: csv
        rows: |
          column_name,raw_text,code_number
          state_fips,39,39
          curcnty,5,5
      - input: ref('stg_phpdf__geocodes')
        format: csv
        rows: |
          geocode_key,geocode_id,geocoded_county,geocoded_tract
          11,1,39001,100
          11,3,39003,200
          12,2,,
      - input: ref('era_repeated_geocodes')
        format: csv
        rows: |
          geocode_key,used_id
          11,1
      - input: ref('stg_census__geocodes')
        format: csv
        rows: |
          sent_address,geocoded_county,geocoded_tract
          1 ELM ST|DAYTON|OH|45402,39113,300
    expect:
      format: csv
      rows: |
        payment_id,geocoded_county,geocoded_tract,has_census_geocode
        1,39001,100,false
        2,,,false
        3,39113,300,true
        4,39005,,false

  - name: the_geocode_then_the_lines_give_street_and_unit
    model: era_addressed_payments
    description: >-
      With no geocode, the street is all of address line 1. The unit in line 1 is whatever follows the last street
      suffix, with or without a word such as APT.
    given:
      - input: ref('era_geocoded_payments')
        format: csv
        rows: |
          payment_id,address_line_1,geocoded_street,geocoded_unit,line_2_unit,line_3_unit
          1,1 Elm Street #9,1 ELM ST,4,5,6
          2,1 Elm Street #9,1 ELM ST,,BLDG B,6
          3,1 Elm Street #9,,,,6
          4,"12 Oak-Hill St., Suite 4",,,,
          5,12 Oak Hill St 4B,12 OAK HILL ST,,,
          6,12 Oak St.,12 OAK ST,,,
          7,12 Broadway #4,12 BROADWAY,,,
          8,"Apt 4, 12 Oak St",,,,
          9,,,,,
      - input: ref('era_address_words')
        format: csv
        rows: |
          spelling,ends_method_street
          ST,true
          STREET,true
          HILL,true
          SUITE,false
    expect:
      format: csv
      rows: |
        payment_id,street,unit
        1,1 ELM ST,4
        2,1 ELM ST,BLDG B 6
        3,1 ELM STREET #9,6
        4,12 OAK HILL ST SUITE 4,4
        5,12 OAK HILL ST,4B
        6,12 OAK ST,
        7,12 BROADWAY,12 BROADWAY 4
        8,APT 4 12 OAK ST,
        9,,

  - name: addresses_and_geocodes_are_checked
    model: era_text_checks
    description: >-
      A valid address starts with a digit and has a letter. A good geocode is at rooftop level, is a strong USPS match,
      and has the payment's ZIP code.
    overrides:
      vars: {era_min_usps_match_pct: 80}
    given:
      - input: ref('era_addressed_payments')
        format: csv
        rows: |
          payment_id,address_line_1,is_rooftop,usps_match_pct,geocoded_zip,zip_code,payee_type,type_of_assistance
          1,1 A,true,80,2134,02134,x,
          2,12 P.O. Box 5,false,80,2134,02134,,x
          3,Elm St,true,79,2134,02134,x,x
          4,123,true,100,2134,02135,x,x
          5,,,,,,x,x
    expect:
      format: csv
      rows: |
        payment_id,address_status,geocode_status,payee_type_status,assistance_type_status
        1,ok,ok,ok,missing
        2,po_box,not_rooftop,missing,ok
        3,malformed,weak_match,ok,ok
        4,malformed,zip_differs,ok,ok
        5,missing,missing,ok,ok

  - name: only_addresses_without_any_geocode_are_sent
    model: era_addresses_to_geocode
    description: "Each address is sent once. Rows that are not payments, and rows of dropped files, are never sent."
    given:
      - input: ref('era_geocoded_payments')
        format: csv
        rows: |
          submission_id,address_line_1,zip_code,geocode_id,has_census_geocode,is_boilerplate
          1,1 Elm St,02134,,false,false
          1,1 Elm St,02134,,false,false
          1,2 Elm St,02134,7,false,false
          1,3 Elm St,02134,,true,false
          1,Total,,,false,true
          1,,02134,,false,false
          2,4 Elm St,02134,,false,false
      - input: ref('era_submissions')
        format: csv
        rows: |
          submission_id,fate
          1,
          2,dropped_file
    expect:
      format: csv
      rows: |
        street,zip5
        1 Elm St,02134

  - name: an_unlabelled_total_must_match_to_the_cent
    model: era_non_payments
    description: "To be taken for a total, the row must also have no address and no date."
    overrides:
      vars: {with_extras: false}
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
