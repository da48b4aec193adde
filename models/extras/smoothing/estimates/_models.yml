models:
  - name: hsi_bridge_gammas
    description: >
      The gamma to give respondents who are current on payments, in weeks when Pulse did not ask how confident they
      were. It is the mean gamma of such respondents in the last weeks that did ask, pulled toward the nation's mean
      where they were few. There is one row per tenure, state, income category and last week that asked.

  - name: hsi_bridged_respondents
    description: >
      One row per usable respondent. Those who were not asked the confidence question take their gamma from
      hsi_bridge_gammas.

  - name: hsi_national_rates
    description: >
      The first step of smoothing. One row per tenure, income category, period and replicate, with the nation's rate.

  - name: hsi_smoothed_cell_rates
    description: >
      The last step of smoothing, which replaces Argonne's step 3. One row per tenure, state, income category, period
      and replicate. The rate is a weighted mean of the respondents' own rate, and of the national rate times the
      state's factor.

  - name: hsi_smoothing_cells
    description: >
      One row per tenure, state, income category, week and replicate. It is hsi_weekly_cells with the full sample and
      all 80 replicates for each cell. Where replicate weights are missing, the replicates are made from the standard
      errors in hsi_weekly_errors.

  - name: hsi_smoothing_slots
    description: >
      One row per tenure, state, income category, period and replicate that needs a smoothed rate. It says whether each
      bias moves that replicate up or down, which is how the margins allow for the biases.

  - name: hsi_state_factors
    description: >
      The second step of smoothing. One row per tenure, state, period and replicate, with the state's recent risk
      divided by the nation's at equal incomes. With few respondents, the renters' factor is pulled toward 1, and the
      owners' toward a value between 1 and the renters' factor.

  - name: hsi_weekly_errors
    description: >
      One row per tenure, state, income category and week, with the sum of the respondents' squared weights and the
      standard error of the households at risk. That error assumes that respondents were drawn independently.

  - name: hsi_smoothed_periods
    description: >
      One row per period of the smoothed index. A period is bridged if either of its weeks lacks the confidence
      question, whose answers are then estimated from earlier weeks.

  - name: hsi_smoothed_rate_margins
    description: >
      One row per tenure, state, income category and period, with the smoothed rate and its margin of error.
