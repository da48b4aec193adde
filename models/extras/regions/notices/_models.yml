models:
  - name: region_input_notices
    description: >
      One row per problem found in the files that define regions.
    data_tests: [has_no_errors]
