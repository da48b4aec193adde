models:
  - name: region_counties
    description: One row per region and county in it.
    constraints:
      - {type: primary_key, columns: [region_set, region, county_geoid]}
    columns:
      - {name: region_set, data_type: varchar, description: "{{ doc('region_set') }}"}
      - {name: region, data_type: varchar, description: "{{ doc('region') }}"}
      - {name: county_geoid, data_type: varchar, description: "{{ doc('county_geoid') }}"}
      - {name: reason, data_type: varchar, description: "Why figures may be missing, when the code is not that of a county of 2020."}
      - {name: county_name, data_type: varchar, description: "{{ doc('county_name') }}"}
      - {name: state_fips, data_type: varchar, description: "{{ doc('state_fips') }}"}
