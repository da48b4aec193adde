models:
  - name: region_input_notices
    description: One row per finding on files of regions.
    data_tests: [has_no_errors]
