models:
  - name: era_export_input_notices
    description: One row per finding on payment exports, mappings and workbooks.
    data_tests: [has_no_errors]

  - name: era_ledger_input_notices
    description: One row per finding on how a file of one's own payments was read as a ledger, or could be misread.
    data_tests: [has_no_errors]
