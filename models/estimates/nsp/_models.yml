models:
  - name: nsp_county_predictors
    description: >
      One row per county that any input names, with its predictors. A raw file wins over HUD's, value by value.

  - name: nsp_estimates
    description: >
      One row per county, tract and county-place, with HUD's formula applied. This is the only place where it stands.

  - name: nsp_part_unemployment
    description: >
      One row per block-group part, with BLS's rate for its place, or NULL where BLS has none.

  - name: nsp_place_predictors
    description: >
      One row per place within a county, with its predictors. A tract's counts are shared out as its people are.

  - name: nsp_predictors
    description: >
      One row per county, tract and county-place. Both ways in meet here, with rates in percentage points.

  - name: nsp_price_changes
    description: >
      One row per index area, with its price in the reference quarter against the highest in that quarter of any year.
      The change is zero or negative, because the reference year is among those years.

  - name: nsp_risk_scores
    description: >
      One row per block-group part, with its tract's rates and a score from 1 to 10. HUD did not publish how it combined
      the two rates. This rule is ours: deciles of the mean of their national ranks.

  - name: nsp_state_totals
    description: >
      One row per state that has totals: the user's, or else the sums of HUD's own county estimates.

  - name: nsp_tract_counts
    description: >
      One row per tract, with its loans and addresses from the agencies' files. Loans that have a county and no tract
      are a row with no tract.

  - name: nsp_tract_predictors
    description: >
      One row per tract that any input names, with its predictors. A raw file wins over HUD's, value by value.
