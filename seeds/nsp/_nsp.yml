seeds:
  - name: nsp_coefficients
    description: "HUD's regression of state foreclosure starts. Source: HUD's NSP methodology, revised 20 October 2008."
    config:
      column_types: {term: varchar, coefficient: double}
    columns:
      - name: term
        description: "The intercept, a predictor in percentage points, or r_squared, which only nsp_regression shows."
        data_tests: [unique]
      - {name: coefficient, description: HUD's value.}
