models:
  - name: nsp_county
    description: "Estimated foreclosure starts by county, in the columns of HUD's data dictionary."
    constraints:
      - {type: primary_key, columns: [county_geoid]}
    data_tests:
      - every_row:
          name: nsp_county_explains_each_gap
          arguments:
            condition: "(estimated_foreclosure_rate is null) = (reason is not null)"
    columns:
      - {name: county_geoid, data_type: varchar, description: "{{ doc('county_geoid') }}"}
      - {name: countycode, data_type: varchar, description: "HUD's name for county_geoid."}
      - {name: state, data_type: varchar, description: "{{ doc('state') }}"}
      - {name: sta, data_type: varchar, description: "{{ doc('sta') }}"}
      - {name: county, data_type: varchar, description: "{{ doc('county') }}"}
      - {name: countyname, data_type: varchar, description: "{{ doc('countyname') }}"}
      - {name: hhuniv, data_type: bigint, description: "{{ doc('hhuniv') }}"}
      - name: estimated_number_foreclosures
        data_type: bigint
        description: "{{ doc('estimated_number_foreclosures') }}"
      - {name: estimated_number_mortgages, data_type: bigint, description: "{{ doc('estimated_number_mortgages') }}"}
      - {name: estimated_foreclosure_rate, data_type: double, description: "{{ doc('estimated_foreclosure_rate') }}"}
      - name: total_90_day_vacant_residential_addresses
        data_type: bigint
        description: "{{ doc('total_90_day_vacant_residential_addresses') }}"
      - {name: total_residential_addresses, data_type: bigint, description: "{{ doc('total_residential_addresses') }}"}
      - name: estimated_90_day_vacancy_rate
        data_type: double
        description: "{{ doc('estimated_90_day_vacancy_rate') }}"
      - name: total_hicost_2004_to_2006_hmda_loans
        data_type: bigint
        description: "{{ doc('total_hicost_2004_to_2006_hmda_loans') }}"
      - name: total_2004_to_2006_hmda_loans
        data_type: bigint
        description: "{{ doc('total_2004_to_2006_hmda_loans') }}"
      - {name: estimated_hicost_loan_rate, data_type: double, description: "{{ doc('estimated_hicost_loan_rate') }}"}
      - {name: bls_unemployment_rate, data_type: double, description: "{{ doc('bls_unemployment_rate') }}"}
      - {name: ofheo_price_change, data_type: double, description: "{{ doc('ofheo_price_change') }}"}
      - {name: reason, data_type: varchar, description: "{{ doc('reason') }}"}
      - {name: price_change_source, data_type: varchar, description: "{{ doc('nsp_price_change_source') }}"}
      - {name: unemployment_source, data_type: varchar, description: "{{ doc('nsp_unemployment_source') }}"}
      - {name: loans_source, data_type: varchar, description: "{{ doc('nsp_loans_source') }}"}
      - {name: vacancy_source, data_type: varchar, description: "{{ doc('nsp_vacancy_source') }}"}
      - {name: totals_origin, data_type: varchar, description: "{{ doc('nsp_totals_origin') }}"}
      - {name: foreclosure_period, data_type: varchar, description: "{{ doc('nsp_foreclosure_period') }}"}
      - {name: price_change_period, data_type: varchar, description: "{{ doc('nsp_predictor_period') }}"}
      - {name: unemployment_period, data_type: varchar, description: "{{ doc('nsp_predictor_period') }}"}
      - {name: loans_period, data_type: varchar, description: "{{ doc('nsp_predictor_period') }}"}
      - {name: vacancy_period, data_type: varchar, description: "{{ doc('nsp_predictor_period') }}"}
