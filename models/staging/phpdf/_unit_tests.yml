unit_tests:
  - name: file_names_give_the_vintage
    model: stg_phpdf__files
    description: "A longer pattern beats one inside it, and a repeat may carry the name. An optional vintage gives way."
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
          5,phpdf_payments,ERA2_Q4_23_final.csv,false
          6,phpdf_payments,closeout.csv,false
      - input: ref('stg_corrections__vintages')
        format: csv
        rows: |
          vintage,file_pattern,is_optional
          q4,ERA2_Q4_23,false
          revised,ERA2_Q4_23_revised,false
          closeout,final,true
      - input: ref('stg_phpdf__templates')
        rows: []
    expect:
      format: csv
      rows: |
        file_id,vintage
        1,q4
        2,revised
        3,q4
        4,
        5,q4
        6,closeout

  - name: one_row_says_whose_an_upload_is
    model: stg_phpdf__templates
    description: "A name matches whole, in any case, with or without its folder. Two different claims settle nothing."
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
    description: "Ct, NE and Washington are no state in another state's ZIP code. A box's number is no ZIP code."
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
    description: "What neither settles stays in line 1, and is marked."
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
