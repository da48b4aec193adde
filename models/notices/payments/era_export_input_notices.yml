models:
  - name: era_export_input_notices
    description: One row per finding on payment exports, mappings and workbooks.
    data_tests: [has_no_errors]
