models:
  - name: cfpb_input_notices
    description: One row per thing that is wrong with CFPB's delinquency files.
    data_tests: [has_no_errors]

  - name: eviction_input_notices
    description: One row per thing that is wrong with the Eviction Lab's files.
    data_tests: [has_no_errors]
