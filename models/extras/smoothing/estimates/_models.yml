models:
  - name: hsi_bridge_gammas
    description: >
      One row per last week that asked, tenure, state and income category: the mean gamma of those who were current
      then, averaged with the nation's by its effective respondents.

  - name: hsi_bridged_respondents
    description: >
      One row per usable respondent, with the bridge's gamma where the confidence question was not asked.

  - name: hsi_national_rates
    description: >
      Smoothing, first part. One row per tenure, income category, period and replicate: the nation's rate.

  - name: hsi_smoothed_cell_rates
    description: >
      Smoothing, last part, in place of step 3. One row per tenure, state, income category, period and replicate: the
      cell's own rate, averaged with the national rate times the state's factor.

  - name: hsi_smoothing_cells
    description: >
      One row per tenure, state, income category, week and replicate: hsi_weekly_cells, with all 81 replicates. Where
      replicate weights are lacking, they are made from hsi_weekly_errors.

  - name: hsi_smoothing_slots
    description: >
      One row per tenure, state, income category, period and replicate that needs a smoothed rate, with the way in which
      each bias moves that replicate.

  - name: hsi_state_factors
    description: >
      Smoothing, second part. One row per tenure, state, period and replicate: the state's recent risk over the nation's
      at equal incomes, pulled toward 1, or for owners toward its renters', when it has few respondents.

  - name: hsi_weekly_errors
    description: >
      One row per tenure, state, income category and week: the standard error of its households at risk, as if
      respondents were drawn independently, and the sum of their squared weights.

  - name: hsi_smoothed_periods
    description: >
      One row per period of the smoothed index. A period is bridged if either of its weeks lacks the confidence
      question, whose answers are then estimated from earlier weeks.

  - name: hsi_smoothed_rate_margins
    description: >
      One row per tenure, state, income category and period: the smoothed rate with its margin of error.
