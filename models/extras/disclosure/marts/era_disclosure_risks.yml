models:
  - name: era_disclosure_risks
    description: >-
      One row per published figure from which a suppressed cell or a small group might be worked out, and per mart that
      reads payments and declares no protection.
    # A view until it is published, so that it names a mart that was built alone.
    config: {materialized: view}
    data_tests:
      - unique_key: {arguments: {columns: [mart_name, row_key]}}
    columns:
      - {name: mart_name, data_type: varchar, description: "The mart that holds the figure."}
      - {name: row_key, data_type: varchar, description: "The row's key columns, separated by spaces, or every row."}
      - {name: reason, data_type: varchar, description: "How the figure could give something away."}
      - name: is_protected
        data_type: boolean
        description: "True when figures are withheld to prevent it: always in the ledger, and elsewhere by a var."
