models:
  - name: weights_input_notices
    description: "Warnings and errors about your own weights."
    data_tests: [has_no_errors]
