models:
  - name: file_input_notices
    description: "One row per finding on files of any kind, and on the seeds' dates."
    data_tests: [has_no_errors]
