models:
  - name: nsp_state
    description: "Each state's foreclosure totals, and its counties' predictors weighted by loans."
    constraints:
      - {type: primary_key, columns: [state_fips]}
    columns:
      - {name: state_fips, data_type: varchar, description: "{{ doc('state_fips') }}"}
      - {name: state_code, data_type: varchar, description: "{{ doc('state_code') }}"}
      - name: scale_factor
        data_type: double
        description: >-
          The factor by which predicted foreclosures are multiplied, so that the counties add up to the state's
          foreclosure starts.
      - {name: county_count, data_type: bigint, description: "{{ doc('county_count') }}"}
      - name: large_county_count
        data_type: bigint
        description: "The number of counties with over 15,000 households."
      - name: price_change
        data_type: double
        description: >-
          The percent change in house prices since their peak, averaged over the counties and weighted by loans.
      - {name: high_cost_rate, data_type: double, description: "Percent of loans that are high cost."}
      - name: unemployment_rate
        data_type: double
        description: >-
          The percent unemployed, averaged over the counties and weighted by loans. The formula's cap is not applied.
      - name: totals_origin
        data_type: varchar
        description: "{{ doc('nsp_totals_origin') }}"
      - {name: foreclosure_starts, data_type: double, description: "The state's foreclosure starts."}
      - {name: mortgages, data_type: double, description: "The state's mortgages."}
      - {name: foreclosure_rate, data_type: double, description: "Foreclosure starts per 100 mortgages."}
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
        description: >-
          Where the number of mortgages came from: "given" if you supplied it, "hud_counties" if it is the sum of HUD's
          county file, or "owner_mortgages" if it is the number of homeowners with a mortgage, adjusted for the share of
          investor loans.
      - {name: foreclosure_period, data_type: varchar, description: "{{ doc('nsp_foreclosure_period') }}"}
      - {name: price_change_period, data_type: varchar, description: "{{ doc('nsp_predictor_period') }}"}
      - {name: unemployment_period, data_type: varchar, description: "{{ doc('nsp_predictor_period') }}"}
      - {name: loans_period, data_type: varchar, description: "{{ doc('nsp_predictor_period') }}"}
