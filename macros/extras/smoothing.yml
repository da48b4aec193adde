macros:
  - name: replicate_shift
    description: >
      What to add to an estimate in each replicate so that margin_of_error counts a known standard error: half of it, up
      or down. The direction is a fixed function of the replicate and of the columns that name the source of error, so
      rows that share a source move together, and other rows move independently.

  - name: effective_respondents
    description: >
      Kish's effective sample size, from the sum of the weights and the sum of their squares: how many respondents of
      equal weight would be as precise.

  - name: own_share
    description: >
      The share, from 0 to 1, that a group's own answers get when they are averaged with a borrowed figure that counts
      as `prior_respondents`. 0 for a group with no respondents.

  - name: is_bridged_respondent
    description: >
      In hsi_respondents: true for a respondent of a week with no confidence question who answered all that was asked.

  - name: bridged_respondent_columns
    description: >
      In hsi_respondents: the gamma weight, which is NULL for those whom the week did not ask, and `is_bridged`.

  - name: smoothed_incomes
    description: >
      A query for the smoothed index's rows of hsi_income_units. The owners of table S2503 stand in where table S2506 is
      absent or has a gap.

  - name: counts_toward_smoothed_area
    description: >
      In hsi_area_counties: false for a county with a gap in its ACS tables, in the smoothed index only. One-year tables
      have gaps in a third of their counties, which would leave most areas with no figure. Such a county still counts if
      its area has no other.
