models:
  - name: era_county_coverage
    description: >-
      One row per aggregation and county, saying whether the county passes the geographic screening of step 7, and why.
    constraints:
      - {type: primary_key, columns: [aggregation, county_geoid]}
    columns:
      - {name: aggregation, data_type: varchar, description: "{{ doc('aggregation') }}"}
      - {name: county_geoid, data_type: varchar, description: "{{ doc('county_geoid') }}"}
      - name: is_covered
        data_type: boolean
        description: "True when the county's payments are complete enough to publish."
        constraints: [{type: not_null}]
      - name: reason
        data_type: varchar
        description: "Why the county is covered or not, in plain words."
        constraints: [{type: not_null}]
      - {name: is_incomplete, data_type: boolean, description: "{{ doc('era_is_incomplete') }}"}
      - {name: incomplete_reason, data_type: varchar, description: "{{ doc('era_incomplete_reason') }}"}
