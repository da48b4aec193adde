models:
  - name: nsp_input_notices
    description: >
      One row per thing that is wrong with the files of HUD's foreclosure method.
    data_tests: [has_no_errors]

  - name: nsp_notices
    description: >
      One row per thing that a reader of the foreclosure estimates should know.

  - name: nsp_value_input_notices
    description: >
      One row per file and column of HUD's foreclosure method that holds values which cannot be read, or are not used.
    data_tests: [has_no_errors]
