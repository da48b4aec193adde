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

  - name: nsp_urban_states
    description: >
      One row per state whose every county lies in a metropolitan or micropolitan area. A county of these that the
      definitions lack has another code there, and is not rural. Source: OMB's lists of 2007, 2015 and 2023.
    config:
      column_types: {state_fips: varchar, has_nonmetro_part: boolean, reason: varchar}
    columns:
      - {name: state_fips, description: The state's two-digit code.}
      - {name: has_nonmetro_part, description: "False where no list has had one, so no non-metro index can."}
      - {name: reason, description: Why the state is here.}
