unit_tests:
  - name: file_names_give_the_vintage
    model: stg_phpdf__files
    description: "A longer pattern beats one inside it, and a repeat may carry the name."
    given:
      - input: source('loader', 'files')
        format: csv
        rows: |
          file_id,kind,file_name,is_repeat
          1,phpdf_payments,phpdf_era2 q4 23.csv,false
          2,phpdf_payments,ERA2_Q4_23_revised.csv,false
          3,phpdf_payments,copy.csv,false
          3,phpdf_payments,x_ERA2_Q4_23.csv,true
          4,phpdf_payments,payments.csv,false
      - input: ref('stg_corrections__vintages')
        format: csv
        rows: |
          vintage,file_pattern
          q4,ERA2_Q4_23
          revised,ERA2_Q4_23_revised
    expect:
      format: csv
      rows: |
        file_id,vintage
        1,q4
        2,revised
        3,q4
        4,

  - name: repetitive_values_are_cleaned
    model: stg_phpdf__values
    description: "One to three X or dashes are missing, and four are not. Dates and ZIPs are typed."
    given:
      - input: ref('stg_phpdf__unshifted')
        format: csv
        rows: |
          city_name,zip5,date_of_payment
          XXX,2134.0,3/5/2021 0:00:00
          XXXX,02134-1234,44260.0
          Redacted - PII,5 numeric digits,5-Mar-21
          DoÃ±a Ana,n/a,2/30/2021
      - input: ref('states')
        rows: []
    expect:
      format: csv
      rows: |
        column_name,cleaned_text,code_number,day_value,is_unreadable,is_instruction
        city_name,XXXX,,,false,false
        city_name,Doña Ana,,,false,false
        zip5,2134.0,2134,,false,false
        zip5,02134-1234,2134,,false,false
        zip5,5 numeric digits,,,true,true
        date_of_payment,3/5/2021 0:00:00,,2021-03-05,false,false
        date_of_payment,44260.0,,2021-03-05,false,false
        date_of_payment,5-Mar-21,,2021-03-05,false,false
        date_of_payment,2/30/2021,,,true,false

  - name: stray_rows_are_marked_and_amounts_read
    model: stg_phpdf__payments
    description: "Only the exact word Total is a total. An amount that cannot be read is marked."
    given:
      - input: ref('stg_phpdf__unshifted')
        format: csv
        rows: |
          file_id,source_row,address_line_1,amount_of_payment
          0,1,Total,10
          0,2,Total Oak Apartments,"$1,200.50"
          0,3,Powered by: Middlelayers.org,
          0,4,Record the street address,
          0,5,Address Line 1,Amount of Payment
          0,6,1 Elm St,(50.00)
          0,7,1 Elm St,"12,5"
      - input: ref('stg_phpdf__values')
        rows: []
    expect:
      format: csv
      rows: |
        payment_id,is_boilerplate,amount,has_unreadable_amount
        1,true,10,false
        2,false,1200.50,false
        3,true,,false
        4,true,,false
        5,true,,true
        6,false,-50,false
        7,false,,true

  - name: a_repeated_geocode_key_is_used_once
    model: stg_phpdf__repeated_geocodes
    description: "The first row that has a county is kept."
    given:
      - input: ref('stg_phpdf__geocode_rows')
        format: csv
        rows: |
          geocode_key,geocode_id,is_separate,curcnty
          7,1,true,
          7,2,true,001
          7,3,true,003
          8,4,true,
    expect:
      format: csv
      rows: |
        geocode_id
        1
        3

  - name: census_replies_fill_only_missing_geocode_rows
    model: stg_phpdf__geocoded
    description: "A blank row from HUD still counts as a geocode row."
    given:
      - input: ref('stg_phpdf__payments')
        format: csv
        rows: |
          payment_id,geocode_key,address_line_1,city_name,state_code,zip_number
          1,11,1 Elm St,Dayton,OH,45402
          2,12,1 Elm St,Dayton,OH,45402
          3,13,1 Elm St,Dayton,OH,45402
      - input: ref('stg_phpdf__geocodes')
        format: csv
        rows: |
          geocode_key,geocode_id,geocoded_county
          11,1,39001
          12,2,
      - input: ref('stg_census__geocodes')
        format: csv
        rows: |
          sent_address,geocoded_county
          1 ELM ST|DAYTON|OH|45402,39113
    expect:
      format: csv
      rows: |
        payment_id,geocoded_county,has_census_geocode
        1,39001,false
        2,,false
        3,39113,true

  - name: shifted_values_move_one_column_right
    model: stg_phpdf__unshifted
    description: "From the missing column to the payment date. A sound file is untouched."
    overrides:
      macros: {submission_key: file_id}
    given:
      - input: source('era', 'phpdf_payments')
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

  - name: only_addresses_without_any_geocode_are_sent
    model: era_addresses_to_geocode
    description: "Each goes once. Stray rows and dropped files are never sent."
    given:
      - input: ref('stg_phpdf__geocoded')
        format: csv
        rows: |
          submission_id,address_line_1,zip_number,geocode_id,has_census_geocode,is_boilerplate
          1,1 Elm St,2134,,false,false
          1,1 Elm St,2134,,false,false
          1,2 Elm St,2134,7,false,false
          1,3 Elm St,2134,,true,false
          1,Total,,,false,true
          1,,2134,,false,false
          2,4 Elm St,2134,,false,false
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
