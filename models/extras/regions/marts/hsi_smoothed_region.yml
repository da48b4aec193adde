models:
  - name: hsi_smoothed_region
    description: >
      One row per region and period, with this project's smoothed index over those of the region's counties that have
      one. Its margins come from Pulse's replicate weights, as a state's do.
    config: {tags: hsi}
    constraints:
      - {type: primary_key, columns: [region_set, region, first_week]}
    columns:
      - {name: region_set, data_type: varchar, description: "{{ doc('region_set') }}"}
      - {name: region, data_type: varchar, description: "{{ doc('region') }}"}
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
      - {name: thin_share, data_type: double, description: "{{ doc('smoothed_thin_share') }}"}
      - {name: owner_pct_at_risk, data_type: double, description: "{{ doc('owner_pct_at_risk') }}"}
      - {name: owner_pct_at_risk_moe, data_type: double, description: "{{ doc('smoothed_moe') }}"}
      - {name: renter_pct_at_risk, data_type: double, description: "{{ doc('renter_pct_at_risk') }}"}
      - {name: renter_pct_at_risk_moe, data_type: double, description: "{{ doc('smoothed_moe') }}"}
      - {name: pct_at_risk, data_type: double, description: "{{ doc('pct_at_risk') }}"}
      - {name: pct_at_risk_moe, data_type: double, description: "{{ doc('smoothed_moe') }}"}
      - {name: hsi, data_type: double, description: "{{ doc('hsi') }}"}
      - {name: hsi_moe, data_type: double, description: "{{ doc('smoothed_moe') }}"}
      - {name: is_bridged, data_type: boolean, description: "{{ doc('is_bridged') }}"}
      - {name: renter_units_at_risk_moe, data_type: double, description: "{{ doc('smoothed_moe') }}"}
      - {name: reason, data_type: varchar, description: "Why a figure is missing."}
      - {name: acs_period, data_type: varchar, description: "{{ doc('acs_period') }}"}
