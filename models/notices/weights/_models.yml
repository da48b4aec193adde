models:
  - name: weights_input_notices
    description: "One row per finding on your own weights."
    data_tests: [has_no_errors]
