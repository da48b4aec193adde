models:
  - name: acs_input_notices
    description: >
      One row per thing that is wrong with the ACS files.
    data_tests: [has_no_errors]
