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

  - name: tables_that_are_over_a_tenth_apart_contradict_each_other
    model: hsi_contradictions
    description: >-
      County 1 is at the limit, and 2 is over it. DP04 has no households in 3, and is the odd one out in 4. In 5 both
      income tables are empty, and in 6 a detailed table is.
    overrides:
      vars: {acs_max_table_gap_share: 0.1}
    given:
      - input: ref('hsi_acs_columns')
        rows: [{column_code: R, tenure: renter, quantity: income}, {column_code: O, tenure: owner, quantity: income}]
      - input: ref('stg_acs__estimates')
        format: csv
        rows: |
          county_geoid,column_code,units,file_names
          1,DP04_0047E,100,dp04
          1,R,90,s2503
          2,DP04_0047E,100,dp04
          2,R,89,s2503
          3,DP04_0045E,0,dp04
          3,DP04_0047E,0,dp04
          3,R,50,s2503
          4,DP04_0047E,9,dp04
          4,DP04_0091E,9,dp04
          4,R,50,s2503
          4,O,50,s2506
          5,DP04_0047E,9,dp04
          5,DP04_0091E,9,dp04
          5,R,0,s2503
          5,O,0,s2506
      - input: ref('hsi_broken_identities')
        format: csv
        rows: |
          county_geoid,file_name,parts_file,total_units,part_units,is_across_tables
          1,b25118,b25070,100,99,true
          6,b25118,b25070,100,0,true
    expect:
      format: csv
      rows: |
        county_geoid,file_name,tenure
        2,s2503,renter
        3,dp04,
        4,dp04,
        5,s2503,renter
        5,s2506,owner
        6,b25070,
