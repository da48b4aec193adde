models:
  - name: outcome_input_notices
    description: "One row per finding on CFPB's delinquency rates and the Eviction Lab's estimates."
    data_tests: [has_no_errors]
