models:
  - name: hsi_state_income_rates
    description: >-
      The percent of households at risk, by tenure, state, income category and period. These are POOMR and PROPRR in
      Argonne's report.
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
        description: >-
          The number of survey respondents that the rate is based on. If carried_from_week is set, they are that week's
          respondents.
      - {name: pct_at_risk, data_type: double, description: "{{ doc('pct_at_risk') }}"}
      - {name: pct_at_risk_moe, data_type: double, description: "{{ doc('pct_at_risk_moe') }}"}
      - name: carried_from_week
        data_type: integer
        description: >-
          The earlier survey week whose answers were used, if the period has no respondent for this tenure, state and
          income category. Otherwise NULL.
      - name: uses_all_incomes
        data_type: boolean
        description: >-
          True when neither the period nor an earlier week has a respondent in this income category, so the state's rate
          for all incomes is used.
      - name: is_thin
        data_type: boolean
        description: >-
          True when the rate is based on fewer than hsi_min_respondents respondents, or on respondents from an earlier
          week or from other incomes.
