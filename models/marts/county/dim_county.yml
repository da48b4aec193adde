models:
  - name: dim_county
    description: "One row per county or county equivalent, as they were in 2020."
    constraints:
      - {type: primary_key, columns: [county_geoid]}
    columns:
      - {name: county_geoid, data_type: varchar, description: "{{ doc('county_geoid') }}"}
      - {name: county_name, data_type: varchar, description: "{{ doc('county_name') }}"}
      - {name: state_fips, data_type: varchar, description: "{{ doc('state_fips') }}"}
      - {name: state_code, data_type: varchar, description: "{{ doc('state_code') }}"}
      - {name: state_name, data_type: varchar, description: "{{ doc('state_name') }}"}
      - name: is_territory
        data_type: boolean
        description: "True outside the 50 states and the District of Columbia."
      - {name: former_geoid, data_type: varchar, description: "The county's earlier FIPS code, if it was renamed."}
      - name: latitude
        data_type: double
        description: "The latitude of a point inside the county, for maps. Unit: degrees north."
      - {name: longitude, data_type: double, description: "The longitude of the same point. Unit: degrees east."}
