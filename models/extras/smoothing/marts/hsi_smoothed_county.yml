models:
  - name: hsi_smoothed_county
    description: >
      One row per county and period: this project's smoothed index, which is not Argonne's.
    constraints:
      - {type: primary_key, columns: [county_geoid, first_week]}
    columns:
      - {name: county_geoid, data_type: varchar, description: "{{ doc('county_geoid') }}"}
      - {name: first_week, data_type: integer, description: "{{ doc('first_week') }}"}
      - {name: last_week, data_type: integer, description: "{{ doc('last_week') }}"}
      - {name: period_start, data_type: date, description: "{{ doc('period_start') }}"}
      - {name: period_end, data_type: date, description: "{{ doc('period_end') }}"}
      - {name: owner_units_at_risk, data_type: double, description: "{{ doc('owner_units_at_risk') }}"}
      - {name: renter_units_at_risk, data_type: double, description: "{{ doc('renter_units_at_risk') }}"}
      - {name: units_at_risk, data_type: double, description: "{{ doc('units_at_risk') }}"}
      - {name: baseline_pct_at_risk, data_type: double, description: "{{ doc('baseline_pct_at_risk') }}"}
      - {name: thin_share, data_type: double, description: "{{ doc('smoothed_thin_share') }}"}
      - {name: owner_pct_at_risk, data_type: double, description: "{{ doc('owner_pct_at_risk') }}"}
      - {name: owner_pct_at_risk_moe, data_type: double, description: "{{ doc('smoothed_moe') }}"}
      - {name: renter_pct_at_risk, data_type: double, description: "{{ doc('renter_pct_at_risk') }}"}
      - {name: renter_pct_at_risk_moe, data_type: double, description: "{{ doc('smoothed_moe') }}"}
      - {name: pct_at_risk, data_type: double, description: "{{ doc('pct_at_risk') }}"}
      - {name: pct_at_risk_moe, data_type: double, description: "{{ doc('smoothed_moe') }}"}
      - {name: hsi, data_type: double, description: "{{ doc('hsi') }}"}
      - {name: hsi_moe, data_type: double, description: "{{ doc('smoothed_moe') }}"}
      - {name: hsi_bin, data_type: integer, description: "{{ doc('hsi_bin') }}"}
      - {name: is_bridged, data_type: boolean, description: "{{ doc('is_bridged') }}"}
      - {name: owner_income_source, data_type: varchar, description: "{{ doc('owner_income_source') }}"}
      - {name: renter_units_at_risk_moe, data_type: double, description: "{{ doc('smoothed_moe') }}"}
      - {name: reason, data_type: varchar, description: "Why a figure is missing."}
      - {name: acs_period, data_type: varchar, description: "{{ doc('acs_period') }}"}
