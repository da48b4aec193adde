models:
  - name: era_disclosure_risks
    description: >-
      One row per published figure from which a reader might work out a suppressed cell, or what was paid for a few
      homes. A mart that reads payments and declares no protection has a row too. This list is ours, and no part of the
      published method.
    # It is a view until it is published, so that it also names a mart that was added and built by itself.
    config: {materialized: view}
    data_tests:
      - unique_key: {arguments: {columns: [mart_name, row_key]}}
    columns:
      - {name: mart_name, data_type: varchar, description: "The mart that holds the figure."}
      - name: row_key
        data_type: varchar
        description: "The values of the row's key, separated by spaces. For a whole mart it says `every row`."
      - {name: reason, data_type: varchar, description: "How the figure could give something away."}
      - name: is_protected
        data_type: boolean
        description: >-
          True when other figures are hidden to remove the risk. That is always done in era_row_ledger, and elsewhere
          when the var era_complementary_suppression is set.
