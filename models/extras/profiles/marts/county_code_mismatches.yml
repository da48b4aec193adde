models:
  - name: county_code_mismatches
    description: >
      One row per method and county code that matches no county of 2020. The profiles leave out the figures under these
      codes.
    constraints:
      - {type: primary_key, columns: [method_name, given_geoid]}
    columns:
      - {name: method_name, data_type: varchar, description: "{{ doc('method_name') }}"}
      - {name: given_geoid, data_type: varchar, description: "The county code as the method's input gives it."}
      - {name: reason, data_type: varchar, description: "Why the code matches no county of 2020."}
