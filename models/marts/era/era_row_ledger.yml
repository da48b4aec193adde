models:
  - name: era_row_ledger
    description: >-
      An account of what became of every row in the payment files. There is one row per aggregation, vintage and fate.
      Within an aggregation, the counts add up to the number of rows in the files.
    constraints:
      - {type: primary_key, columns: [aggregation, vintage, fate]}
    data_tests:
      - unique_key: {arguments: {columns: [aggregation, vintage, fate]}}
    columns:
      - {name: aggregation, data_type: varchar, description: "{{ doc('aggregation') }}"}
      - {name: vintage, data_type: varchar, description: "{{ doc('vintage') }}"}
      - name: fate
        data_type: varchar
        description: >-
          What became of the rows: "aggregated" if they count towards the county figures, or else the reason that they
          were left out. docs/era.md lists the fates.
      - {name: row_count, data_type: bigint, description: "{{ doc('row_count') }}"}
      - name: is_withheld
        data_type: boolean
        description: >-
          True when the amount is hidden (NULL), because it belongs to too few households or could be used to work out
          an amount that does.
      - {name: amount, data_type: "decimal(18,2)", description: "{{ doc('amount') }}"}
