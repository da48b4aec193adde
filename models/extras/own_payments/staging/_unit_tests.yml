unit_tests:
  - name: a_program_may_name_its_state_or_county
    model: stg_corrections__payment_files
    description: A program that names a place cannot have an ERA vintage, so it gets the vintage own_program.
    given:
      - input: source('era', 'user_payment_files')
        format: csv
        rows: |
          grantee_id,vintage
          slt-0001,era2_closeout
          al,
          Alabama,ERA 2
          1,late
          1001,Eradicate Evictions
          "Autauga County, AL",2025
      - input: source('era', 'user_vintages')
        rows: [{vintage: late, program: ERA 2}]
      - input: ref('stg_addfips__counties')
        rows: [{county_geoid: "01001", county_name: Autauga County}]
      - input: ref('states')
        rows: [{state_fips: "01", state_code: AL, state_name: Alabama}]
    expect:
      format: csv
      rows: |
        grantee_id,vintage
        SLT-0001,era2_closeout
        01,own_program
        01,own_program
        01,own_program
        01001,Eradicate Evictions
        01001,2025

  - name: a_day_above_twelve_settles_a_files_order
    model: stg_ledger__dates
    given:
      - input: source('era', 'template_payments')
        format: csv
        rows: |
          file_id,date_of_payment
          1,13/03/2025
          1,02/03/2025
          2,12/03/2025
          2,"Sat, Sept. 6th, 2025 9:14 AM"
    expect:
      format: csv
      rows: |
        day_value,is_found_day_first
        2025-03-13,true
        2025-03-02,true
        2025-12-03,false
        2025-09-06,false

  - name: a_total_lacks_what_makes_a_payment
    model: stg_ledger__odd_rows
    description: >
      A dated row that names a payee is a payment, even with no home and with Total in the name. A subtotal may repeat
      its home.
    given:
      - input: ref('stg_ledger__entries')
        format: csv
        rows: |
          file_id,source_row,has_home,address,payee_name,signed_amount,paid_on
          1,1,true,1 Oak,,10,2024-01-01
          1,2,false,,Total Energy,10,2024-01-01
          1,3,true,2 Oak,,15,2024-01-01
          1,4,true,2 Oak,,15,
          1,5,true,3 Oak,,7,
          1,6,false,,Batch total,6,2024-01-01
          1,7,false,,Page 1,,
    expect:
      format: csv
      rows: |
        source_row,row_kind
        4,possible_total
        6,possible_total
        7,note

  - name: a_total_adds_up_to_the_cent
    model: stg_ledger__totals
    description: The last row is one cent more than the payments.
    given:
      - input: ref('stg_ledger__entries')
        format: csv
        rows: |
          file_id,source_row,signed_amount
          1,1,10
          1,2,15
          1,3,25
          1,4,7
          1,5,32.01
      - input: ref('stg_ledger__odd_rows')
        format: csv
        rows: |
          file_id,source_row,row_kind,says_total,has_date,has_home
          1,3,possible_total,false,false,false
          1,5,possible_total,true,false,false
    expect:
      format: csv
      rows: |
        source_row,summed_rows
        3,2

  - name: a_void_mark_stands_apart_from_a_name
    model: stg_ledger__void_marks
    description: Rows 3 and 4 only mention a void, and row 5 does not.
    given:
      - input: source('era', 'template_payments')
        format: csv
        rows: |
          file_id,source_row,payee_name
          1,1,VOID Lee
          1,2,Lee (stopped)
          1,3,Void Street Homes
          1,4,Replaces void
          1,5,Avoid Stopped Drains
      - input: ref('era_statuses')
        format: csv
        rows: |
          status,meaning
          void,void
          stopped,void
    expect:
      format: csv
      rows: |
        source_row,is_void
        1,true
        2,true
        3,false
        4,false

  - name: one_row_says_whose_an_upload_is
    model: stg_phpdf__templates
    description: >
      A file's whole name must match, in any case, with or without its folder. A file that is given two grantees gets
      neither.
    given:
      - input: source('loader', 'files')
        format: csv
        rows: |
          file_id,kind,folder,file_name,is_repeat
          1,template_payments,data,Upload.csv.gz,false
          2,template_payments,data/q1,own.xlsx,false
          3,template_payments,data/q2,own.xlsx,false
          4,template_payments,data,my_upload.csv,false
      - input: ref('stg_corrections__payment_files')
        format: csv
        rows: |
          payment_file,grantee_id,vintage
          upload.csv,A,v
          q1/own.xlsx,B,v
          own.xlsx,C,v
    expect:
      format: csv
      rows: |
        file_id,claim_count,stated_id
        1,1,A
        2,2,
        3,1,C
        4,0,

  - name: a_state_must_agree_with_the_zip_code_or_the_commas
    model: stg_phpdf__address_ends
    description: >
      Ct, NE and Washington are not read as states when the ZIP code belongs to another state. The number of a PO box is
      not read as a ZIP code.
    given:
      - input: source('era', 'template_payments')
        rows:
          - {full_address: "1 Oak St\nCharleston West Virginia 25301-1234, USA"}
          - {full_address: "2 Oak Ct 43215"}
          - {full_address: "3 Oak St, Port Washington 11050"}
          - {full_address: "4 Oak St, Hartford, CT 6101"}
          - {full_address: "5 Oak St NE"}
          - {full_address: "PO Box 43215"}
          - {full_address: "7 Oak St, Omaha, NE"}
          - {full_address: "N/A"}
      - input: ref('states')
        format: csv
        rows: |
          state_code,state_name
          WV,West Virginia
          VA,Virginia
          CT,Connecticut
          WA,Washington
          NE,Nebraska
      - input: ref('zip_prefixes')
        format: csv
        rows: |
          state_code,first_prefix,last_prefix
          WV,253,253
          CT,60,69
    expect:
      format: csv
      rows: |
        street_and_city,state_code,zip5
        "1 Oak St, Charleston",WV,25301-1234
        2 Oak Ct,,43215
        "3 Oak St, Port Washington",,11050
        "4 Oak St, Hartford",CT,6101
        5 Oak St NE,,
        PO Box 43215,,
        "7 Oak St, Omaha",NE,

  - name: a_city_is_split_off_by_form_or_by_a_known_name
    model: stg_phpdf__split_addresses
    description: A city that can be found in neither way stays in line 1, and the address is marked as not split.
    given:
      - input: ref('stg_phpdf__address_ends')
        format: csv
        rows: |
          full_address,street_and_city,state_code
          1,"1 Oak St, Apt 4, West Chester",OH
          2,2 Lake Shore Dr NW # 4B Dayton,OH
          3,3 Oak St West Chester,OH
          4,4 Oak St West Union,OH
          5,5 Broadway St Louis,MO
          6,"6 Oak St, Rear",
          7,7 N Dayton,OH
          8,8 Broadway Elm,OH
      - input: ref('stg_geocorr__county_parts')
        rows: [{county_geoid: "39049", area_name: Elm village}]
      - input: ref('states')
        rows: [{state_fips: "39", state_code: OH}]
    expect:
      format: csv
      rows: |
        address_line_1,city_name,is_split
        "1 Oak St, Apt 4",West Chester,true
        2 Lake Shore Dr NW # 4B,Dayton,true
        3 Oak St,West Chester,true
        4 Oak St West Union,,false
        5 Broadway St Louis,,false
        "6 Oak St, Rear",,true
        7 N Dayton,,false
        8 Broadway,Elm,true

  - name: a_named_program_is_a_vintage
    model: stg_corrections__vintages
    config: {enabled: "{{ var('with_extras') | as_bool }}"}
    description: A program's name becomes a vintage only if its row also names a state or a county.
    given:
      - input: source('era', 'user_vintages')
        rows: []
      - input: ref('era_vintages')
        format: csv
        rows: |
          vintage,program,is_in_method
          own_program,own program,false
      - input: ref('stg_corrections__payment_files')
        format: csv
        rows: |
          vintage,place_geoid
          Help,01
          typo,
    expect:
      format: csv
      rows: |
        vintage,program,is_era,is_beyond_method,is_optional
        own_program,own program,false,true,true
        Help,Help,false,true,true
