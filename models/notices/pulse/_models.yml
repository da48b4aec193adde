models:
  - name: pulse_input_notices
    description: One row per thing that is wrong with the Pulse files' columns, weeks or cells.
    data_tests: [has_no_errors]

  - name: pulse_content_input_notices
    description: One row per way in which a Pulse file's codes or weights are not the Census Bureau's.
    data_tests: [has_no_errors]

  - name: pulse_replicate_input_notices
    description: One row per way in which replicate weights do not fit the respondents that they are for.
    data_tests: [has_no_errors]
