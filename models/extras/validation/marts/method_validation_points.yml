models:
  - name: method_validation_points
    description: >
      One row per county behind each headline row of method_validation, for plotting.
    constraints:
      - {type: primary_key, columns: [method, measure, benchmark, period, county_geoid]}
    columns:
      - {name: method, data_type: varchar, description: "{{ doc('validated_method') }}"}
      - {name: measure, data_type: varchar, description: "{{ doc('validated_measure') }}"}
      - {name: benchmark, data_type: varchar, description: "{{ doc('validation_benchmark') }}"}
      - {name: period, data_type: varchar, description: "{{ doc('validation_period') }}"}
      - {name: county_geoid, data_type: varchar, description: "{{ doc('county_geoid') }}"}
      - {name: estimate, data_type: double, description: "The method's figure, in percent."}
      - {name: outcome, data_type: double, description: "The benchmark's figure, in percent."}
