models:
  - name: dim_grantee
    description: "The grantees and their jurisdictions."
    constraints:
      - {type: primary_key, columns: [grantee_id]}
    columns:
      - {name: grantee_id, data_type: varchar, description: "{{ doc('grantee_id') }}"}
      - name: grantee_name
        data_type: varchar
        description: >-
          The grantee's name in the list of the National Low Income Housing Coalition (NLIHC). A program of your own is
          named after its state or county.
      - name: grantee_level
        data_type: varchar
        description: "The grantee's level of government: state, county or city."
      - {name: state_fips, data_type: varchar, description: "{{ doc('state_fips') }}"}
      - {name: state_code, data_type: varchar, description: "{{ doc('state_code') }}"}
      - {name: era1_id, data_type: varchar, description: "The ERA1 application number."}
      - {name: era2_id, data_type: varchar, description: "The ERA2 application number."}
      - name: takes_part_in_era1
        data_type: boolean
        description: "True when the grantee took part in ERA1, and so is expected to report ERA1 payments."
      - name: takes_part_in_era2
        data_type: boolean
        description: "True when the grantee took part in ERA2, and so is expected to report ERA2 payments."
      - name: jurisdiction_geoid
        data_type: varchar
        description: >-
          The Census code of the grantee's jurisdiction. For a city or town, it is the state's code followed by the code
          of the place or county subdivision.
      - {name: county_count, data_type: bigint, description: "{{ doc('county_count') }}"}
      - name: has_own_program
        data_type: boolean
        description: "True when the figures include payments that the grantee made under a program other than ERA."
