unit_tests:
  - name: outline_rows_become_grantees
    model: stg_treasury__spending
    description: >-
      Subtotals and footnotes are dropped. A grantee may have the same name as its state. The non-submitters at the end
      of the sheet have no state.
    given:
      - input: ref('stg_treasury__cells')
        format: csv
        rows: |
          file_id,source_row,column_number,total_name,cell
          1,1,1,,Grand Total
          1,2,1,,Ohio
          1,3,1,,State/DC
          1,4,1,,Ohio
          1,4,2,assistance,5
          1,4,3,assistance,7
          1,4,4,overall,20
          1,5,1,,Non-submitters for Q3
          1,6,1,,Local Government
          1,7,1,,City of Newark
          1,8,1,,1 A footnote
      - input: ref('states')
        format: csv
        rows: |
          state_fips,state_code,state_name
          39,OH,Ohio
    expect:
      format: csv
      rows: |
        recipient_name,state_fips,assistance_total,overall_total
        Ohio,39,12,20
        City of Newark,,,
