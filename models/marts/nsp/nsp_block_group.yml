models:
  - name: nsp_block_group
    description: "Risk scores and income eligibility by block-group part, in the columns of HUD's data dictionary."
    constraints:
      - {type: primary_key, columns: [state, county, place, cousub, tract, ur, blkgrp]}
    columns:
      - {name: state, data_type: varchar, description: "{{ doc('state') }}"}
      - {name: county, data_type: varchar, description: "{{ doc('county') }}"}
      - {name: place, data_type: varchar, description: "{{ doc('place') }}"}
      - {name: cousub, data_type: varchar, description: "The five-digit county subdivision code."}
      - {name: tract, data_type: varchar, description: "{{ doc('tract') }}"}
      - {name: ur, data_type: varchar, description: "U for urban or R for rural. Empty when not given."}
      - {name: blkgrp, data_type: varchar, description: "The block group's digit."}
      - {name: county_geoid, data_type: varchar, description: "{{ doc('county_geoid') }}"}
      - {name: tract_geoid, data_type: varchar, description: "{{ doc('tract_geoid') }}"}
      - {name: cdbguogid, data_type: varchar, description: "{{ doc('cdbguogid') }}"}
      - {name: cdbgname, data_type: varchar, description: "The name of the CDBG entitlement area."}
      - {name: cdbgtype, data_type: varchar, description: "The type of the CDBG entitlement area."}
      - {name: sta, data_type: varchar, description: "{{ doc('sta') }}"}
      - {name: logrecno, data_type: varchar, description: "The Census record number."}
      - {name: countyname, data_type: varchar, description: "{{ doc('countyname') }}"}
      - {name: cousubname, data_type: varchar, description: "The county subdivision's name."}
      - {name: placename, data_type: varchar, description: "The place's name."}
      - name: middle_low_mod_eligible
        data_type: varchar
        description: "Y when at least 51% of persons are under 120% of area median income, else N."
      - name: estimated_foreclosure_abandonment_risk_score
        data_type: integer
        description: >-
          A score from 1 to 10, where 10 is the highest risk of foreclosure and abandonment. HUD did not publish how it
          combined the foreclosure and vacancy rates, so the rule is this project's.
      - name: percent_lt_120_ami
        data_type: double
        description: "Percent of persons under 120% of area median income."
      - {name: persons_lt_120_ami, data_type: bigint, description: "Persons under 120% of area median income."}
      - {name: total_persons, data_type: bigint, description: "Persons in 2000."}
      - name: ofheo_cbsa_home_price_decline_since_peak
        data_type: double
        description: "Percent change of house prices from their peak."
      - name: bls_place_or_county_unempoloyment_rate_0608
        data_type: double
        description: "Percent unemployed in the part's place, or else its county."
      - name: hmda_hi_cost_loan_rate
        data_type: double
        description: "Percent of the tract's loans that are high cost."
      - name: predicted_18_month_underlying_problem_foreclosure_rate
        data_type: double
        description: "The tract's foreclosure starts per 100 mortgages."
      - name: usps_residential_vacacancy_rate
        data_type: double
        description: "Percent of the tract's addresses that are vacant."
      - {name: reason, data_type: varchar, description: "{{ doc('reason') }}"}
      - {name: price_change_source, data_type: varchar, description: "{{ doc('nsp_price_change_source') }}"}
      - {name: unemployment_source, data_type: varchar, description: "{{ doc('nsp_unemployment_source') }}"}
      - {name: loans_source, data_type: varchar, description: "{{ doc('nsp_loans_source') }}"}
      - {name: vacancy_source, data_type: varchar, description: "{{ doc('nsp_vacancy_source') }}"}
      - {name: foreclosure_period, data_type: varchar, description: "{{ doc('nsp_foreclosure_period') }}"}
      - {name: price_change_period, data_type: varchar, description: "{{ doc('nsp_predictor_period') }}"}
      - {name: unemployment_period, data_type: varchar, description: "{{ doc('nsp_predictor_period') }}"}
      - {name: loans_period, data_type: varchar, description: "{{ doc('nsp_predictor_period') }}"}
      - {name: vacancy_period, data_type: varchar, description: "{{ doc('nsp_predictor_period') }}"}
