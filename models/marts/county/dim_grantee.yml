models:
  - name: dim_grantee
    description: "The grantees and their jurisdictions."
    constraints:
      - {type: primary_key, columns: [grantee_id]}
    columns:
      - {name: grantee_id, data_type: varchar, description: "{{ doc('grantee_id') }}"}
      - {name: grantee_name, data_type: varchar, description: "The name in NLIHC's list, or for a program of your own its area."}
      - {name: grantee_level, data_type: varchar, description: "state, county or city."}
      - {name: state_fips, data_type: varchar, description: "{{ doc('state_fips') }}"}
      - {name: state_code, data_type: varchar, description: "{{ doc('state_code') }}"}
      - {name: era1_id, data_type: varchar, description: "The ERA1 application number."}
      - {name: era2_id, data_type: varchar, description: "The ERA2 application number."}
      - {name: takes_part_in_era1, data_type: boolean, description: "Whether ERA1 payments are expected of it."}
      - {name: takes_part_in_era2, data_type: boolean, description: "Whether ERA2 payments are expected of it."}
      - name: jurisdiction_geoid
        data_type: varchar
        description: "The Census code of its state, its county, or its state and place or town."
      - {name: county_count, data_type: bigint, description: "{{ doc('county_count') }}"}
      - name: has_own_program
        data_type: boolean
        description: "The figures hold its payments under a program that is not ERA."
