models:
  - name: hsi_area_counties
    description: >-
      Lists the counties that are added up for each larger area: the nation, a state or a region. One row per series
      (published or smoothed), area and county.

  - name: hsi_area_indexes
    description: >-
      The finished index. One row per series, area and period, with the estimates, their margins of error and, for a
      county, its bin. An area is a county, a region, a state or the nation.
    columns:
      - name: series
        description: >-
          Which index the row belongs to: "published" for Argonne's method, or "smoothed" for this project's addition.
      - name: geoid
        description: >-
          The area's id: the FIPS code of a county or state, "US" for the nation, or a region_id from region_members.
      - name: area_level
        description: county, region, state or nation.

  - name: hsi_area_replicates
    description: >-
      Works out POOR, PROR, POR and the index. One row per series, county or larger area, period and replicate.
      Replicate 0 is the estimate, and replicates 1 to 80 repeat it with Pulse's replicate weights to give its margin of
      error.

  - name: hsi_baselines
    description: >-
      One row per county, with the baseline percentages at risk (POOR, PROR and POR) and the counts of units that they
      are based on.

  - name: hsi_cell_rates
    description: >-
      Step 3 of appendices B and C. One row per tenure, state, income category, period and replicate, with the percent
      at risk (POOMR for owners, PROPRR for renters).

  - name: hsi_cell_sources
    description: >-
      One row per tenure, state, income category and period, saying which respondents give its rate. If the period has
      none, the nearest earlier week is used, as in footnote 17 of the report. If no earlier week has any, the state's
      respondents of all incomes are used.

  - name: hsi_county_at_risk
    description: >
      Steps 5 and 6 of appendices B and C. One row per series, county, period and replicate, with its units at risk. The
      series is published or smoothed, and replicate 0 is the estimate.
    columns:
      - name: series
        description: >-
          Which index the row belongs to: "published" for Argonne's method, or "smoothed" for this project's addition.
      - name: replicate
        description: >-
          0 for the estimate itself. 1 to 80 repeat it with Pulse's replicate weights, to give its margin of error.
      - name: thin_units
        description: "The units whose rate is based on few respondents, or on respondents of another week or income."
      - name: is_in_state
        description: >-
          False for a county that the smoothed index leaves out of its state's figure, because some of its ACS figures
          are missing.

  - name: hsi_county_columns
    description: >-
      One row per series and county, with one column of units for each tenure and income category. This wide layout,
      shared by hsi_rate_columns, lets steps 5 and 6 be simple arithmetic. With a row for each category, the nation
      would need 330 million rows.

  - name: hsi_county_units
    description: >-
      One row per county, tenure, quantity and category, with its number of housing units. The seed hsi_acs_columns says
      which ACS columns are added or subtracted to give each.

  - name: hsi_income_units
    description: >-
      Step 4 of appendices B and C. One row per series, county, tenure and income category, with the number of units
      that have a mortgage (NOOM) or pay rent (NROPR).

  - name: hsi_periods
    description: >-
      One row per period for which the published method can be worked out. It needs Pulse's question on confidence in
      the next payment (MORTCONF) in both weeks.

  - name: hsi_rate_columns
    description: >-
      One row per series, state, period and replicate, with one column of rates for each tenure and income category.

  - name: hsi_rate_margins
    description: >-
      One row per tenure, state, income category and period, with the percent at risk and its margin of error.

  - name: hsi_respondents
    description: >-
      Steps 1 and 2 of appendices B and C. One row per usable respondent, with the gamma weight of their answer. With
      the extras on, it also has respondents of weeks that lack the confidence question. Their weight is NULL if they
      are current on payments.

  - name: hsi_summed_at_risk
    description: >-
      Adds up the counties' units for each state, each region and the nation. One row per series, area, period and
      replicate.

  - name: hsi_tenure_baseline
    description: >
      One row per county and tenure, with its units and those at risk at baseline: NOOR and NROR of the report.

  - name: hsi_weekly_cells
    description: >-
      One row per tenure, state, income category, week and replicate, with the weighted number of households and of
      those at risk. Replicate 0 uses the survey's main weights. The published method reads only the weeks that have the
      confidence question.

  - name: pulse_answer_counts
    description: >
      One row per week, state, tenure, income code, question and answer, with its respondents and their weights.

  - name: pulse_periods
    description: >-
      One row per period, which is two successive survey weeks that are both loaded. `has_confidence` is true when both
      weeks have the question on confidence in the next payment.

  - name: pulse_weeks
    description: >-
      One row per loaded Pulse week, saying whether it has the question on confidence in the next payment.
      `last_asked_week` is the latest week, up to this one, that has it.
