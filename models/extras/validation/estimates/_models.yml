models:
  - name: outcome_values
    description: >
      One row per outcome, county and period, with the outcome as a percent, and whether it concerns owners or renters.
      Renamed counties have their codes of 2020. Court filings are given for each calendar year, and for each county's
      latest 12 months.

  - name: validation_estimates
    description: >
      One row per method, measure, county and period. Each estimate is labelled with the month or year of the outcome
      that it will be compared with.

  - name: validation_past_filings
    description: >
      One row per source of past filings, county and later period of court filings. The county's rate of filings before
      the pandemic serves as the estimate of its later rate.

  - name: validation_state_pairs
    description: One row per series, benchmark, state and quarter that has both renters at risk and court filings.

  - name: validation_pairs
    description: One row per method, measure, benchmark, period and county that has both an estimate and an outcome.

  - name: validation_correlations
    description: One row per method, measure, benchmark, period and scope, with Pearson's r over its counties or states.

  - name: nsp_cfpb_benchmark
    description: >
      One row per county with CFPB's rate of mortgages 90 days late in the reference month. It stands in for the
      benchmark of HUD's reliability check when none is loaded.
