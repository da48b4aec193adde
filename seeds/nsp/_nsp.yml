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
    description: >-
      One row per state in which every county lies in a metropolitan or micropolitan area. If the definitions of metro
      areas lack a county of such a state, they list it under another code, so it must not be treated as rural. Source:
      OMB's lists of 2007, 2015 and 2023.
    config:
      column_types: {state_fips: varchar, has_nonmetro_part: boolean, reason: varchar}
    columns:
      - {name: state_fips, description: The state's two-digit code.}
      - name: has_nonmetro_part
        description: >-
          False if the state has no county outside a metropolitan area in any of the lists, and so cannot have a
          non-metro price index.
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
      - name: large_correlation
        description: "The correlation among the large counties. HUD gives it only where it is significant at 0.05."
      - {name: all_correlation, description: "The correlation among all counties. HUD gives only California's."}
      - name: rating
        description: >-
          HUD's word for the correlation among all counties: very high (0.80 or more), modestly high (0.60 or more), or
          lower.
