models:
  - name: era_disclosure_risks
    description: "Published figures from which a suppressed cell or a small group might be worked out."
    constraints:
      - {type: primary_key, columns: [mart_name, row_key]}
    columns:
      - {name: mart_name, data_type: varchar, description: "The mart that holds the figure."}
      - {name: row_key, data_type: varchar, description: "The row's key columns, separated by spaces."}
      - {name: reason, data_type: varchar, description: "How the figure could give something away."}
      - {name: is_protected, data_type: boolean, description: "True when era_complementary_suppression is on."}
