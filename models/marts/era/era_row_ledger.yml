models:
  - name: era_row_ledger
    description: >-
      One row per aggregation, vintage and fate: what became of the PHPDF rows. Within an aggregation, the counts add up
      to the rows in the files.
    constraints:
      - {type: primary_key, columns: [aggregation, vintage, fate]}
    data_tests:
      - unique_key: {arguments: {columns: [aggregation, vintage, fate]}}
    columns:
      - {name: aggregation, data_type: varchar, description: "{{ doc('aggregation') }}"}
      - {name: vintage, data_type: varchar, description: "{{ doc('vintage') }}"}
      - {name: fate, data_type: varchar, description: "What became of the rows. docs/era.md lists the fates."}
      - {name: row_count, data_type: bigint, description: "{{ doc('row_count') }}"}
      - name: is_withheld
        data_type: boolean
        description: "True when the amount is NULL, because it would show a small group or give one back."
      - {name: amount, data_type: "decimal(18,2)", description: "{{ doc('amount') }}"}
