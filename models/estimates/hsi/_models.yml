models:
  - name: hsi_area_counties
    description: >
      One row per series, area and county that counts toward it. An area is the nation, a state or a region.

  - name: hsi_area_indexes
    description: >
      One row per series, county or larger area, and period: the estimates, their margins of error, and a county's bin.
    columns:
      - name: series
        description: published (Argonne's method) or smoothed (this project's).
      - name: geoid
        description: A county's or state's code, US, or a region_id of region_members.
      - name: area_level
        description: county, region, state or nation.

  - name: hsi_area_replicates
    description: >
      One row per series, county or larger area, period and replicate: POOR, PROR, POR and the index.

  - name: hsi_baselines
    description: >
      One row per county: baseline POOR, PROR and POR, and the units behind them.

  - name: hsi_cell_rates
    description: >
      Step 3 of appendices B and C. One row per tenure, state, income category, period and replicate: POOMR and PROPRR.

  - name: hsi_cell_sources
    description: >
      One row per tenure, state, income category and period, saying whose answers give its rate.

  - name: hsi_county_at_risk
    description: >
      Steps 5 and 6 of appendices B and C. One row per series, county, period and replicate, with its units at risk. The
      series is published or smoothed, and replicate 0 is the estimate.
    columns:
      - name: series
        description: published (Argonne's method) or smoothed (this project's).
      - name: replicate
        description: 0 for the estimate, 1 to 80 for its margin.
      - name: thin_units
        description: Units whose cell has few respondents.
      - name: is_in_state
        description: False for a county that the smoothed state figure leaves out, because its ACS tables have a gap.

  - name: hsi_county_columns
    description: >
      One row per series and county, with a column of units for each tenure and income. With hsi_rate_columns it lets
      steps 5 and 6 be one line of arithmetic, where a row for each would be 330 million rows for the nation.

  - name: hsi_county_units
    description: >
      One row per county, tenure, quantity and category: the ACS columns, combined as the seed says.

  - name: hsi_income_units
    description: >
      Step 4 of appendices B and C. One row per series, county, tenure and income category: the units that make a
      payment.

  - name: hsi_periods
    description: >
      One row per period of the published method, which needs the confidence question in both weeks.

  - name: hsi_rate_columns
    description: >
      One row per series, state, period and replicate, with a column of rates for each tenure and income.

  - name: hsi_rate_margins
    description: >
      One row per series, tenure, state, income category and period: the rate with its margin of error.

  - name: hsi_respondents
    description: >
      Steps 1 and 2 of appendices B and C. One row per usable respondent, with the gamma weight of their answer. It is
      NULL for those who are current in a week without the confidence question.

  - name: hsi_summed_at_risk
    description: >
      One row per series, area, period and replicate: the sum of its counties. The nation, states and regions share it.

  - name: hsi_tenure_baseline
    description: >
      One row per county and tenure, with its units and those at risk at baseline: NOOR and NROR of the report.

  - name: hsi_weekly_cells
    description: >
      One row per tenure, state, income category, week and replicate. Replicate 0 is the full sample. The published
      method reads only the weeks that are not bridged.

  - name: pulse_answer_counts
    description: >
      One row per week, state, tenure, income code, question and answer, with its respondents and their weights.

  - name: pulse_periods
    description: >
      One row per period: two successive survey weeks that are both loaded. It is bridged if either lacks the confidence
      question.

  - name: pulse_weeks
    description: >
      One row per Pulse week that is loaded, saying whether it has the confidence question, and the last week that had.
