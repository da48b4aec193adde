models:
  - name: county_code_map
    description: >
      One row per method and county code in its results, with the matching county of 2020, or why there is none.

  - name: profile_counties
    description: >
      One row per county of 2020, in each state that a method, CHAS or a file of filings covers. It gives the code that
      each method uses for the county.

  - name: profile_hsi
    description: >
      One row per county and month, with Argonne's index or why it is missing. Each county also has a row with a NULL
      month, for the latest period.

  - name: profile_mean_need
    description: >
      One row per county, with the mean of its smoothed renters at risk over the months in which it had ERA payments.

  - name: profile_months
    description: >
      One row per month, from the first to the last that has aid, an index or filings. It names the last Pulse period
      that ends in the month, for Argonne's index and for the smoothed one.

  - name: profile_outcomes
    description: >
      One row per county and month of mortgage delinquency. Each county also has a row with a NULL month, for its latest
      delinquency and the Eviction Lab's latest estimates.

  - name: profile_smoothed
    description: >
      One row per county and month, with the smoothed index or why it is missing. Each county also has a row with a NULL
      month, for the latest period.

  - name: profile_rows
    description: >
      One row per county and month, with the figures of all three methods, and aid per renter. Each county also has a
      row with a NULL month, for its total aid and its latest other figures.

  - name: profile_era
    description: >
      One row per county and month, with its ERA figures or why they are missing. Each county also has a row with a NULL
      month, for its total.
