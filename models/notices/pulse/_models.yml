models:
  - name: pulse_input_notices
    description: >
      One row per thing that is wrong with the Pulse files.
    data_tests: [has_no_errors]
