unit_tests:
  - name: detailed_lines_are_summed_into_whole_tables
    model: stg_acs__estimates
    description: >-
      County 1 has every line. County 2 lacks a detailed table. County 3 has a symbol for a missing estimate. In county
      4, the sum of the detailed lines differs from the summary table.
    given:
      - input: ref('stg_acs__values')
        format: csv
        rows: |
          county_geoid,column_code,units
          1,B1,50
          1,B2,3
          2,B1,50
          3,B1,50
          3,B2,
          4,B1,50
          4,B2,3
          4,renters,51
      - input: ref('hsi_acs_detailed_lines')
        format: csv
        rows: |
          column_code,line_code,sign
          renters,B1,1
          paying,B1,1
          paying,B2,-1
      - input: ref('stg_acs__codes')
        format: csv
        rows: |
          acs_table,column_code,is_required
          DP04,renters,true
          DP04,paying,true
    expect:
      format: csv
      rows: |
        county_geoid,column_code,units,do_forms_differ
        1,renters,50,false
        1,paying,47,false
        3,renters,50,false
        3,paying,,
        4,renters,51,true
        4,paying,47,false
