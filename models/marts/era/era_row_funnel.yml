models:
  - name: era_row_funnel
    description: >-
      One row per aggregation, vintage and step of the method: how many PHPDF rows the step removes, and how many are
      left. The last step leaves the rows that era_row_ledger calls aggregated. It is empty unless payments are loaded.
    constraints:
      - {type: primary_key, columns: [aggregation, vintage, step_order]}
    columns:
      - {name: aggregation, data_type: varchar, description: "{{ doc('aggregation') }}"}
      - {name: vintage, data_type: varchar, description: "{{ doc('vintage') }}"}
      - {name: step_order, data_type: integer, description: "The order of the step, from 1. Unit: rank."}
      - {name: step, data_type: varchar, description: "The method's step, and the rows that it removes."}
      - {name: rows_removed, data_type: bigint, description: "The number of rows that this step removes."}
      - {name: rows_left, data_type: bigint, description: "The number of rows that are left after this step."}
      - name: fate
        data_type: varchar
        description: >-
          The name of the removed rows in era_row_ledger. The step not_a_payment also holds the void and reversed
          payments of your own exports.

unit_tests:
  - name: the_funnel_starts_with_each_row_and_ends_with_the_aggregated
    model: era_row_funnel
    given:
      - input: ref('era_published_fates')
        format: csv
        rows: |
          aggregation,vintage,fate,row_count
          m,v,aggregated,100
          m,v,void,1
          m,v,duplicate_across_files,20
          m,v,after_last_date,5
    expect:
      format: csv
      rows: |
        step_order,rows_removed,rows_left
        1,0,126
        2,1,125
        3,0,125
        4,0,125
        5,0,125
        6,20,105
        7,0,105
        8,0,105
        9,0,105
        10,0,105
        11,0,105
        12,0,105
        13,0,105
        14,5,100
