models:
  - name: dim_state
    description: "The states, the District of Columbia and the territories."
    constraints:
      - {type: primary_key, columns: [state_fips]}
    columns:
      - {name: state_fips, data_type: varchar, description: "{{ doc('state_fips') }}"}
      - {name: state_code, data_type: varchar, description: "{{ doc('state_code') }}"}
      - {name: state_name, data_type: varchar, description: "{{ doc('state_name') }}"}
      - {name: is_territory, data_type: boolean, description: "True outside the 50 states and the District of Columbia."}
      - name: iso_code
        data_type: varchar
        description: "The state's ISO 3166-2 code, such as US-OH, which BI tools use to draw maps."
