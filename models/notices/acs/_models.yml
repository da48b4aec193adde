models:
  - name: acs_input_notices
    description: One row per ACS file and reason why it cannot be read as the method needs.
    data_tests: [has_no_errors]

  - name: acs_coverage_input_notices
    description: >
      One row per gap in the ACS tables: counties that they lack, lose or count differently.
    data_tests: [has_no_errors]

  - name: acs_survey_input_notices
    description: One row per one-year ACS table, and one each if the tables' years or spans differ.
