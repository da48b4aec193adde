models:
  - name: nsp_regression
    description: "HUD's regression refitted on the states that are loaded."
    constraints:
      - {type: primary_key, columns: [term]}
    columns:
      - {name: term, data_type: varchar, description: "intercept, a predictor, or r_squared."}
      - {name: hud_value, data_type: double, description: "HUD's value, from the seed."}
      - name: refit_value
        data_type: double
        description: "The value refitted on these states. NULL when there is no unique fit."
      - {name: state_count, data_type: bigint, description: "States with totals and all three predictors."}
      - name: used_value
        data_type: double
        description: "The coefficient behind the estimates: HUD's, or the user's own. NULL for r_squared."
