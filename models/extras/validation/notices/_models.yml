models:
  - name: outcome_input_notices
    description: >
      One row per problem found in CFPB's delinquency rates or the Eviction Lab's estimates.
    data_tests: [has_no_errors]
