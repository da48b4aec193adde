models:
  - name: era_unmatched_names
    description: >-
      Recipient names in the input files that match no grantee, with their rows, their dollars and the grantees that
      they most resemble.
    constraints:
      - {type: primary_key, columns: [file_name, recipient_name, state_code]}
    columns:
      - {name: file_name, data_type: varchar, description: "{{ doc('file_name') }}"}
      - {name: recipient_name, data_type: varchar, description: "The name as the file gives it."}
      - {name: state_code, data_type: varchar, description: "The state's postal code. Empty when the file gives none."}
      - {name: row_count, data_type: bigint, description: "{{ doc('row_count') }}"}
      - {name: amount, data_type: "decimal(18,2)", description: "{{ doc('amount') }}"}
      - name: nearest_grantees
        data_type: varchar
        description: "The three grantees with the most similar names, and their ids."
