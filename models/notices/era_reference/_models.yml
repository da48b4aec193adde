models:
  - name: era_file_input_notices
    description: >
      One row per thing that is wrong with ERA's files as files.
    data_tests: [has_no_errors]

  - name: era_value_input_notices
    description: >
      One row per file and column of ERA's public files, or of the user's vintages, with values that cannot be read.
    data_tests: [has_no_errors]

  - name: era_crosswalk_input_notices
    description: >
      One row per ZIP-county crosswalk and condition that it fails: direction, sums, units, counties and coverage.
    data_tests: [has_no_errors]

  - name: era_geocorr_input_notices
    description: >
      One row per Geocorr file and condition that it fails: direction, sums, weight, census and coverage.
    data_tests: [has_no_errors]

  - name: era_list_input_notices
    description: >
      One row per grantee list or file of allocations and condition that it fails, alone or joined to the other.
    data_tests: [has_no_errors]

  - name: era_spending_input_notices
    description: >
      One row per expenditure report of Treasury's and condition that it fails: period, units and sums.
    data_tests: [has_no_errors]

  - name: era_metrics_input_notices
    description: >
      One row per vintage of the authors' grantee metrics and condition that it fails.
    data_tests: [has_no_errors]

  - name: era_released_input_notices
    description: >
      One row per file of the authors' county figures and condition that it fails, such as being theirs.
    data_tests: [has_no_errors]
