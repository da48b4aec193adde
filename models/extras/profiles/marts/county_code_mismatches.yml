models:
  - name: county_code_mismatches
    description: "County codes in the input that join no county of 2020."
    constraints:
      - {type: primary_key, columns: [method_name, given_geoid]}
    columns:
      - {name: method_name, data_type: varchar, description: "{{ doc('method_name') }}"}
      - {name: given_geoid, data_type: varchar, description: "The county code as the method's input gives it."}
      - {name: reason, data_type: varchar, description: "Why the code joins no county."}
