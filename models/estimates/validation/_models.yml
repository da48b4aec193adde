models:
  - name: outcome_values
    description: >
      One row per benchmark, county and period, in percent, with the tenure that it speaks for. Renamed counties have
      their codes of 2020.

  - name: validation_estimates
    description: >
      One row per method, measure, county and period: each estimate under the month or year of the outcome that fits it.

  - name: validation_pairs
    description: One row per method, measure, benchmark, period and county that has both an estimate and an outcome.

  - name: validation_correlations
    description: One row per method, measure, benchmark, period and scope, with Pearson's r over its counties.
