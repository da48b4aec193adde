models:
  - name: need_input_notices
    description: One row per finding on eviction filings and CHAS.
    data_tests: [has_no_errors]
