models:
  - name: hsi_area_indexes
    description: >
      One row per county or state, and period: POOR, PROR, POR and the index, each with its margin of error.

  - name: hsi_cell_rates
    description: >
      Step 3 of appendices B and C. One row per tenure, state, income category, period and replicate: POOMR and PROPRR.

  - name: hsi_cell_sources
    description: >
      One row per tenure, state, income category and period, saying whose answers give its rate.

  - name: hsi_county_at_risk
    description: >
      Steps 4 to 6 of appendices B and C. One row per county, period and replicate, with its units at risk.

  - name: hsi_county_units
    description: >
      One row per county, tenure, quantity and category: the ACS columns, combined as the seed says.

  - name: hsi_income_units
    description: >
      Step 4 of appendices B and C. One row per county, tenure and income category: the units that make a payment.

  - name: hsi_periods
    description: >
      One row per period: two successive survey weeks that are both loaded.

  - name: hsi_respondents
    description: >
      Steps 1 and 2 of appendices B and C. One row per usable respondent, with the gamma weight of their answer.

  - name: hsi_tenure_baseline
    description: >
      One row per county and tenure, with its units and those at risk at baseline: NOOR and NROR of the report.

  - name: hsi_weekly_cells
    description: >
      One row per tenure, state, income category, week and replicate. Replicate 0 is the full sample.
