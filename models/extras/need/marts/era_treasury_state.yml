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
