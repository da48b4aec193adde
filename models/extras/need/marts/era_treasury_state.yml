models:
  - name: era_treasury_state
    description: >
      One row per state or territory: the assistance that Treasury reports for all of its grantees, state and local.
    constraints:
      - {type: primary_key, columns: [state_fips]}
    columns:
      - {name: state_fips, data_type: varchar, description: "{{ doc('state_fips') }}"}
      - {name: assistance_amount, data_type: "decimal(18,2)", description: "Dollars of assistance under both programs."}
      - {name: era1_amount, data_type: "decimal(18,2)", description: "Dollars of assistance under ERA1."}
      - {name: era2_amount, data_type: "decimal(18,2)", description: "Dollars of assistance under ERA2."}
      - name: era1_reported_through
        data_type: date
        description: "The last day that any grantee's ERA1 figure covers."
      - name: era2_reported_through
        data_type: date
        description: "The last day that any grantee's ERA2 figure covers."
      - {name: grantees, data_type: bigint, description: "The number of grantees in the state."}
      - {name: unreported_grantees, data_type: bigint, description: "The number of grantees that lack a figure for one of their programs."}
      - {name: is_synthetic, data_type: boolean, description: "{{ doc('is_synthetic') }}"}
      - name: allocation
        data_type: "decimal(18,2)"
        description: >-
          The dollars that Treasury allocated to the state's grantees, under both programs.
      - name: total_spending
        data_type: "decimal(18,2)"
        description: >-
          All that the workbooks say they spent, with administration and services.
      - name: doubtful_amount
        data_type: "decimal(18,2)"
        description: >-
          The part of assistance_amount that comes from figures which era_treasury_spending marks as doubtful.
      - name: era1_doubtful_amount
        data_type: "decimal(18,2)"
        description: >-
          The part of era1_amount that comes from doubtful figures.
      - name: era2_doubtful_amount
        data_type: "decimal(18,2)"
        description: >-
          The part of era2_amount that comes from doubtful figures.
      - {name: doubtful_grantees, data_type: bigint, description: "The number of grantees that have a doubtful figure."}
      - name: county_amount
        data_type: "decimal(18,2)"
        description: >-
          The sum of the state's published county totals, from era_state_total. NULL if it has none, or if era_scope is
          own.
      - name: do_counties_exceed_treasury
        data_type: boolean
        description: >-
          True when county_amount is larger than assistance_amount. The two come from different reports of the same
          grantees, and cannot both be right.
