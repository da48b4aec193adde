models:
  - name: nsp_state
    description: "Each state's foreclosure totals, and its counties' predictors weighted by loans."
    constraints:
      - {type: primary_key, columns: [state_fips]}
    columns:
      - {name: state_fips, data_type: varchar, description: "{{ doc('state_fips') }}"}
      - {name: state_code, data_type: varchar, description: "{{ doc('state_code') }}"}
      - {name: scale_factor, data_type: double, description: "k: what makes the counties add up to the state's starts."}
      - {name: county_count, data_type: bigint, description: "{{ doc('county_count') }}"}
      - {name: large_county_count, data_type: bigint, description: "Counties of over 15,000 households."}
      - {name: price_change, data_type: double, description: "The counties' price change, in points."}
      - {name: high_cost_rate, data_type: double, description: "Percent of loans that are high cost."}
      - {name: unemployment_rate, data_type: double, description: "The counties' percent unemployed, before the cap."}
      - name: totals_origin
        data_type: varchar
        description: "given for the user's totals, or hud_counties for sums of HUD's county file."
      - {name: foreclosure_starts, data_type: double, description: "The state's foreclosure starts."}
      - {name: mortgages, data_type: double, description: "The state's mortgages."}
      - {name: foreclosure_rate, data_type: double, description: "Starts per 100 mortgages."}
      - name: price_change_source
        data_type: varchar
        description: "The sources of its counties' price changes, as in nsp_county."
      - name: unemployment_source
        data_type: varchar
        description: "The sources of its counties' unemployment rates, as in nsp_county."
      - name: loans_source
        data_type: varchar
        description: "The sources of its counties' loans, as in nsp_county."
      - name: mortgages_source
        data_type: varchar
        description: "given, hud_counties, or owner_mortgages when grossed up by the investors' share."
