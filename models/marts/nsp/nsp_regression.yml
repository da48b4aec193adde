models:
  - name: nsp_regression
    description: "HUD's regression refitted on the states that are loaded."
    constraints:
      - {type: primary_key, columns: [term]}
    columns:
      - name: term
        data_type: varchar
        description: "The term of the regression: intercept, the name of a predictor, or r_squared."
      - {name: hud_value, data_type: double, description: "The value that HUD published."}
      - name: refit_value
        data_type: double
        description: "The value refitted on these states. NULL when there is no unique fit."
      - name: state_count
        data_type: bigint
        description: >-
          The number of states in the fit, which are those that have statewide totals and all three predictors.
      - name: used_value
        data_type: double
        description: "The coefficient that the estimates use: HUD's, unless you supplied another. NULL for r_squared."
