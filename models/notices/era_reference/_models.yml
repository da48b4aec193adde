models:
  - name: era_file_input_notices
    description: >
      One row per thing that is wrong with ERA's files as files.
    data_tests: [has_no_errors]

  - name: era_value_input_notices
    description: >
      One row per file and column of ERA's public files, or of the user's vintages, with values that cannot be read.
    data_tests: [has_no_errors]
