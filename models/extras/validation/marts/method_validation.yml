models:
  - name: method_validation
    description: >
      One row per estimate, outcome, period and scope, saying how well the estimate follows what happened. This check is
      ours, and not the methods' authors'.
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
          What is correlated. The scope national compares all counties, and within_states does so after subtracting each
          state's mean. The scope across_states compares the states' means, and over_time compares quarters after
          subtracting each state's mean.
      - {name: counties, data_type: bigint, description: "The number of points that have both figures. They are counties, unless the column unit says otherwise."}
      - name: correlation
        data_type: double
        description: "Pearson's r, unweighted. It is NULL with fewer than three points, or when either figure does not vary."
      - {name: is_headline, data_type: boolean, description: "{{ doc('is_headline') }}"}
      - {name: description, data_type: varchar, description: "The estimate and the outcome that are compared, in words."}
      - name: verdict
        data_type: varchar
        description: "The correlation in words, by the vars validation_strong_r and validation_weak_r."
      - {name: is_synthetic, data_type: boolean, description: "{{ doc('is_synthetic') }}"}
      - {name: unit, data_type: varchar, description: "What each point is: county, state or state_quarter."}
      - {name: lower_bound_counties, data_type: bigint, description: "The number of counties whose filings are known or likely to be undercounted."}
