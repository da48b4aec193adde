models:
  - name: hsi_state
    description: "The Housing Stability Index by state and period, rolled up from the counties that are loaded."
    constraints:
      - {type: primary_key, columns: [state_fips, first_week]}
    columns:
      - {name: state_fips, data_type: varchar, description: "{{ doc('state_fips') }}"}
      - {name: first_week, data_type: integer, description: "{{ doc('first_week') }}"}
      - {name: last_week, data_type: integer, description: "{{ doc('last_week') }}"}
      - {name: period_start, data_type: date, description: "{{ doc('period_start') }}"}
      - {name: period_end, data_type: date, description: "{{ doc('period_end') }}"}
      - {name: county_count, data_type: bigint, description: "{{ doc('county_count') }}"}
      - {name: occupied_units, data_type: bigint, description: "{{ doc('occupied_units') }}"}
      - {name: owner_units_at_risk, data_type: double, description: "{{ doc('owner_units_at_risk') }}"}
      - {name: renter_units_at_risk, data_type: double, description: "{{ doc('renter_units_at_risk') }}"}
      - {name: units_at_risk, data_type: double, description: "{{ doc('units_at_risk') }}"}
      - {name: baseline_pct_at_risk, data_type: double, description: "{{ doc('baseline_pct_at_risk') }}"}
      - {name: thin_share, data_type: double, description: "{{ doc('thin_share') }}"}
      - {name: owner_pct_at_risk, data_type: double, description: "{{ doc('owner_pct_at_risk') }}"}
      - {name: owner_pct_at_risk_moe, data_type: double, description: "{{ doc('owner_pct_at_risk_moe') }}"}
      - {name: renter_pct_at_risk, data_type: double, description: "{{ doc('renter_pct_at_risk') }}"}
      - {name: renter_pct_at_risk_moe, data_type: double, description: "{{ doc('renter_pct_at_risk_moe') }}"}
      - {name: pct_at_risk, data_type: double, description: "{{ doc('pct_at_risk') }}"}
      - {name: pct_at_risk_moe, data_type: double, description: "{{ doc('pct_at_risk_moe') }}"}
      - {name: hsi, data_type: double, description: "{{ doc('hsi') }}"}
      - {name: hsi_moe, data_type: double, description: "{{ doc('hsi_moe') }}"}
      - {name: acs_period, data_type: varchar, description: "{{ doc('acs_period') }}"}
