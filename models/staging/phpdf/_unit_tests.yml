unit_tests:
  - name: file_names_give_the_vintage
    model: stg_phpdf__files
    description: >-
      If one matching pattern is part of another, the longer wins. The vintage may come from the name of a second copy
      of the file. An optional vintage is used only if no other matches.
    overrides:
      vars: {with_extras: false}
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
