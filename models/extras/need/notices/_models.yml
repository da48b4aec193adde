models:
  - name: need_input_notices
    description: >
      One row per problem found in the files of eviction filings or of CHAS.
    data_tests: [has_no_errors]
