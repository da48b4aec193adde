models:
  - name: hsi_smoothed_rates
    description: >
      One row per tenure, state, income and period: this project's smoothed percent at risk, and the parts that it is
      made of.
    constraints:
      - {type: primary_key, columns: [tenure, state_fips, income_category, first_week]}
    columns:
      - {name: tenure, data_type: varchar, description: "{{ doc('tenure') }}"}
      - {name: state_fips, data_type: varchar, description: "{{ doc('state_fips') }}"}
      - {name: income_category, data_type: integer, description: "{{ doc('income_category') }}"}
      - {name: first_week, data_type: integer, description: "{{ doc('first_week') }}"}
      - {name: last_week, data_type: integer, description: "{{ doc('last_week') }}"}
      - {name: respondents, data_type: bigint, description: "The number of respondents of this tenure, state and income in the period."}
      - {name: pct_at_risk, data_type: double, description: "{{ doc('pct_at_risk') }}"}
      - {name: pct_at_risk_moe, data_type: double, description: "{{ doc('smoothed_moe') }}"}
      - {name: is_bridged, data_type: boolean, description: "{{ doc('is_bridged') }}"}
      - {name: own_pct, data_type: double, description: "The percent at risk among those respondents, before smoothing. It is NULL if there are none."}
      - name: own_share
        data_type: double
        description: "The weight of own_pct, 0 to 1. The rest goes to national_pct times state_factor."
      - {name: national_pct, data_type: double, description: "The nation's rate for the tenure, income and period."}
      - name: state_factor
        data_type: double
        description: "The state's recent risk divided by the nation's, at equal incomes."
      - {name: reason, data_type: varchar, description: "Why a figure is missing."}
