models:
  - name: acs_input_notices
    description: >-
      Warnings and errors about ACS tables whose columns do not match those that the seed hsi_acs_columns expects.
    data_tests: [has_no_errors]

  - name: acs_coverage_input_notices
    description: >-
      Warnings and errors about which counties and years the ACS tables cover, and whether they are five-year tables.
    data_tests: [has_no_errors]
