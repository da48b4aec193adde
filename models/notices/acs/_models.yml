models:
  - name: acs_input_notices
    description: "One row per finding on ACS tables that do not fit the code map."
    data_tests: [has_no_errors]

  - name: acs_coverage_input_notices
    description: "One row per finding on the counties, spans and years of the ACS tables."
    data_tests: [has_no_errors]
