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
