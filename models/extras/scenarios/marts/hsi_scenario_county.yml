models:
  - name: hsi_scenario_county
    description: >-
      One row per scenario, county and period: the Housing Stability Index under other weights than Argonne's. This is
      our addition, and the weights are those of your file. The published index is in hsi_county.
    constraints:
      - {type: primary_key, columns: [scenario, county_geoid, first_week]}
    columns:
      - {name: scenario, data_type: varchar, description: "The scenario's name in your file of weights."}
      - {name: county_geoid, data_type: varchar, description: "{{ doc('county_geoid') }}"}
      - {name: first_week, data_type: integer, description: "{{ doc('first_week') }}"}
      - {name: hsi, data_type: double, description: "{{ doc('hsi') }}"}
      - {name: hsi_bin, data_type: integer, description: "{{ doc('hsi_bin') }}"}
      - {name: last_week, data_type: integer, description: "{{ doc('last_week') }}"}
      - {name: period_start, data_type: date, description: "{{ doc('period_start') }}"}
      - {name: period_end, data_type: date, description: "{{ doc('period_end') }}"}
      - {name: baseline_pct_at_risk, data_type: double, description: "{{ doc('baseline_pct_at_risk') }}"}
      - {name: pct_at_risk, data_type: double, description: "{{ doc('pct_at_risk') }}"}
      - {name: acs_period, data_type: varchar, description: "{{ doc('acs_period') }}"}
