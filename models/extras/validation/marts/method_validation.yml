models:
  - name: method_validation
    description: >
      One row per estimate, outcome, period and scope: how well the estimate follows what happened. This is this
      project's check, and not the methods' authors'.
    constraints:
      - {type: primary_key, columns: [method, measure, benchmark, period, scope]}
    columns:
      - {name: method, data_type: varchar, description: "{{ doc('validated_method') }}"}
      - {name: measure, data_type: varchar, description: "{{ doc('validated_measure') }}"}
      - {name: benchmark, data_type: varchar, description: "{{ doc('validation_benchmark') }}"}
      - {name: period, data_type: varchar, description: "{{ doc('validation_period') }}"}
      - name: scope
        data_type: varchar
        description: >
          Over counties: national, or within_states, after each state's means are taken away. Over states:
          across_states, by their means, or over_time, by quarter after each state's means are taken away.
      - {name: counties, data_type: bigint, description: "The counties that have both figures, or else what unit names."}
      - name: correlation
        data_type: double
        description: "Pearson's r, unweighted. NULL under three counties, or when either figure does not vary."
      - {name: is_headline, data_type: boolean, description: "{{ doc('is_headline') }}"}
      - {name: description, data_type: varchar, description: "What is set against what, in words."}
      - name: verdict
        data_type: varchar
        description: "The correlation in words, by the vars validation_strong_r and validation_weak_r."
      - {name: is_synthetic, data_type: boolean, description: "{{ doc('is_synthetic') }}"}
      - {name: unit, data_type: varchar, description: "What each point is: county, state or state_quarter."}
      - {name: lower_bound_counties, data_type: bigint, description: "The counties whose filings are known or likely undercounts."}
