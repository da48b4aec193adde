models:
  - name: era_value_input_notices
    description: "One row per finding on values of ERA's public files that cannot be read, or that two rows give otherwise."
    data_tests: [has_no_errors]

  - name: era_geography_input_notices
    description: "One row per finding on HUD's ZIP-county crosswalk and Geocorr's files."
    data_tests: [has_no_errors]

  - name: era_treasury_input_notices
    description: "One row per finding on NLIHC's lists, and Treasury's allocations and expenditures."
    data_tests: [has_no_errors]

  - name: era_released_input_notices
    description: "One row per finding on the ERA authors' metrics and county figures."
    data_tests: [has_no_errors]
