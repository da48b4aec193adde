models:
  - name: pulse_input_notices
    description: "Warnings and errors about Pulse's weeks, columns and replicate weights."
    data_tests: [has_no_errors]

  - name: pulse_content_input_notices
    description: "Warnings and errors about Pulse's codes and household weights."
    data_tests: [has_no_errors]
