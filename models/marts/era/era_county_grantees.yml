models:
  - name: era_county_grantees
    description: "One row per county and ERA grantee that serves it."
    constraints:
      - {type: primary_key, columns: [county_geoid, grantee_id]}
    columns:
      - {name: county_geoid, data_type: varchar, description: "{{ doc('county_geoid') }}"}
      - {name: grantee_id, data_type: varchar, description: "{{ doc('grantee_id') }}"}
      - name: share_of_county
        data_type: double
        description: "The share of the county's population that lives in the grantee's jurisdiction, 0 to 1."
