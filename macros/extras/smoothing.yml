macros:
  - name: replicate_shift
    description: >
      The amount to add to an estimate in each replicate, so that margin_of_error includes a known standard error. It is
      half of that error, up or down. The direction depends only on the replicate and on the columns in
      `source_of_error`. So rows with the same source of error move together, and other rows move independently.

  - name: effective_respondents
    description: >
      Kish's effective sample size, from the sum of the weights and the sum of their squares: how many respondents of
      equal weight would be as precise.

  - name: own_share
    description: >
      The weight, from 0 to 1, of a group's own answers when they are averaged with a figure from a wider group. That
      figure counts as much as `prior_respondents` respondents would. The weight is 0 for a group with no respondents.

  - name: is_bridged_respondent
    description: >
      A condition for hsi_respondents. It is true if the respondent's week had no confidence question, and they answered
      all that they were asked.

  - name: bridged_respondent_columns
    description: >
      Two columns for hsi_respondents. `gamma_pct` is NULL for a respondent who would have been asked the confidence
      question in a week that lacked it. `is_bridged` marks all respondents of such weeks.

  - name: smoothed_incomes
    description: >
      A query for the smoothed index's rows of hsi_income_units. The owners of table S2503 stand in where table S2506 is
      absent or has a gap.

  - name: counts_toward_smoothed_area
    description: >
      A condition for hsi_area_counties. It leaves a county with a gap in its ACS tables out of a larger area's smoothed
      index, unless all of the area's counties have a gap. The one-year tables have gaps in a third of their counties,
      which would otherwise leave most areas with no figure.
