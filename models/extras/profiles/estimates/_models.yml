models:
  - name: county_code_map
    description: >
      One row per method and county code that it uses, with the 2020 county that it joins, or why it joins none.

  - name: profile_counties
    description: >
      One row per 2020 county of each state that any method, CHAS or a file of filings covers, with the code under which each method has it.

  - name: profile_hsi
    description: >
      One row per county, for the latest period (which has no month) and for each month, with the published method's
      index or why it has none.

  - name: profile_mean_need
    description: >
      One row per county: the mean of its smoothed renters at risk over the months in which it had ERA payments.

  - name: profile_months
    description: >
      One row per month from the first to the last with an ERA figure or an index, with the last period of each series
      that ends in it.

  - name: profile_outcomes
    description: >
      One row per county, with its latest outcomes (which has no month), and for each month of delinquency.

  - name: profile_smoothed
    description: >
      One row per county, for the latest period (which has no month) and for each month, with the smoothed index or why
      it has none.

  - name: profile_rows
    description: >
      One row per county, overall (which has no month) and for each month: aid beside need.

  - name: profile_era
    description: >
      One row per county, for its total and for each month, with its ERA figures or why it has none.
