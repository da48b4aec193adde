models:
  - name: hsi_state_income_rates
    description: "The percent of households at risk, by tenure, state, income and period."
    constraints:
      - {type: primary_key, columns: [tenure, state_fips, income_category, first_week]}
    columns:
      - {name: tenure, data_type: varchar, description: "{{ doc('tenure') }}"}
      - {name: state_fips, data_type: varchar, description: "{{ doc('state_fips') }}"}
      - {name: income_category, data_type: integer, description: "{{ doc('income_category') }}"}
      - {name: first_week, data_type: integer, description: "{{ doc('first_week') }}"}
      - {name: last_week, data_type: integer, description: "{{ doc('last_week') }}"}
      - name: respondents
        data_type: bigint
        description: "Respondents behind the rate. For a carried cell they are the earlier week's."
      - {name: pct_at_risk, data_type: double, description: "{{ doc('pct_at_risk') }}"}
      - {name: pct_at_risk_moe, data_type: double, description: "{{ doc('pct_at_risk_moe') }}"}
      - name: carried_from_week
        data_type: integer
        description: "The earlier week that stands in for a period with no respondent."
      - name: uses_all_incomes
        data_type: boolean
        description: "True when no week had a respondent, so the state's rate for all incomes stands in."
      - {name: is_thin, data_type: boolean, description: "True when the cell has too few respondents, or borrows them."}
