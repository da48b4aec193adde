models:
  - name: file_input_notices
    description: "Warnings and errors about files of any kind, and on the seeds' dates."
    data_tests: [has_no_errors]
