macros:
  - name: reference_month
    description: "NSP's reference month in words, such as June 2008."

  - name: foreclosure_period
    description: "The months that an estimate of foreclosure starts covers. NULL where there is no estimate."

  - name: period_of
    description: >-
      The period that a predictor describes, from the list of its sources. HUD's files describe HUD's own period
      whatever the vars say. An agency's file is read for the period that is set.

  - name: predictor_periods
    description: "The columns that say which period each of the formula's three predictors describes."
