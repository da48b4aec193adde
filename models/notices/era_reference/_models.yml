models:
  - name: era_value_input_notices
    description: >-
      Warnings and errors about values in ERA's public files that cannot be read, or on which two rows disagree.
    data_tests: [has_no_errors]

  - name: era_geography_input_notices
    description: "Warnings and errors about HUD's ZIP-county crosswalk and Geocorr's files."
    data_tests: [has_no_errors]

  - name: era_treasury_input_notices
    description: "Warnings and errors about NLIHC's lists, and Treasury's allocations and expenditures."
    data_tests: [has_no_errors]

  - name: era_released_input_notices
    description: "Warnings and errors about the ERA authors' metrics and county figures."
    data_tests: [has_no_errors]
