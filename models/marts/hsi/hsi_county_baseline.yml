models:
  - name: hsi_county_baseline
    description: "Units at risk before the pandemic, by county."
    constraints:
      - {type: primary_key, columns: [county_geoid]}
    columns:
      - {name: county_geoid, data_type: varchar, description: "{{ doc('county_geoid') }}"}
      - {name: owner_units, data_type: bigint, description: "Owner-occupied units."}
      - {name: renter_units, data_type: bigint, description: "Renter-occupied units."}
      - {name: occupied_units, data_type: bigint, description: "{{ doc('occupied_units') }}"}
      - {name: owner_units_at_risk, data_type: double, description: "{{ doc('owner_units_at_risk') }}"}
      - {name: renter_units_at_risk, data_type: double, description: "{{ doc('renter_units_at_risk') }}"}
      - {name: units_at_risk, data_type: double, description: "{{ doc('units_at_risk') }}"}
      - {name: owner_pct_at_risk, data_type: double, description: "{{ doc('owner_pct_at_risk') }}"}
      - {name: renter_pct_at_risk, data_type: double, description: "{{ doc('renter_pct_at_risk') }}"}
      - {name: pct_at_risk, data_type: double, description: "{{ doc('pct_at_risk') }}"}
      - {name: acs_period, data_type: varchar, description: "{{ doc('acs_period') }}"}
      - {name: reason, data_type: varchar, description: "Why pct_at_risk is missing."}
