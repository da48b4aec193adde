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

  - name: nsp_hud_correlations
    description: >
      One row per state, with the correlation of HUD's county rates and Equifax's 90-day delinquencies, as Federal
      Reserve staff found it. Source: HUD's NSP methodology, revised 20 October 2008, and its Appendix 1.
    config:
      column_types: {state_code: varchar, large_counties: bigint, large_correlation: double, all_correlation: double,
        rating: varchar}
    columns:
      - {name: state_code, description: The state's two letters.}
      - {name: large_counties, description: "Its counties of over 15,000 households."}
      - {name: large_correlation, description: Among those. HUD gives none that is not significant at 0.05.}
      - {name: all_correlation, description: Among all counties. HUD gives only California's.}
      - {name: rating, description: "Among all counties: very high from 0.80, modestly high from 0.60, or lower."}
