models:
  - name: county_housing_profile
    description: >
      One row per county, with the three methods' results, its low-income renters and its eviction filings side by side,
      and why any figure is missing. For filings, use annual_filings and filings_per_100_renters. The columns that start
      with eviction_ are older estimates, which end in 2018.
    constraints:
      - {type: primary_key, columns: [county_geoid]}
    data_tests:
      - every_row:
          name: profile_explains_each_gap
          arguments:
            condition: "(era_amount is not null or era_reason is not null) and (hsi + hsi_moe + owner_pct_at_risk + renter_pct_at_risk is not null or hsi_reason is not null) and (era_per_renter_at_risk is not null or per_renter_reason is not null) and (estimated_foreclosure_rate is not null or nsp_reason is not null) and (smoothed_hsi is not null or smoothed_reason is not null) and (era_per_mean_renter_at_risk is not null or mean_need_reason is not null)"
    columns:
      - {name: county_geoid, data_type: varchar, description: "{{ doc('county_geoid') }}"}
      - {name: county_name, data_type: varchar, description: "{{ doc('county_name') }}"}
      - {name: state_fips, data_type: varchar, description: "{{ doc('state_fips') }}"}
      - {name: state_code, data_type: varchar, description: "{{ doc('state_code') }}"}
      - {name: state_name, data_type: varchar, description: "{{ doc('state_name') }}"}
      - {name: era_origin, data_type: varchar, description: "{{ doc('era_origin') }}"}
      - {name: era_status, data_type: varchar, description: "{{ doc('era_status') }}"}
      - {name: era_amount, data_type: "decimal(18,2)", description: "{{ doc('era_amount') }}"}
      - {name: era_addresses, data_type: bigint, description: "{{ doc('era_addresses') }}"}
      - {name: era_reason, data_type: varchar, description: "{{ doc('era_reason') }}"}
      - {name: households, data_type: bigint, description: "Occupied units, from the ACS."}
      - {name: renter_households, data_type: bigint, description: "Renter households, from the ACS or else from CHAS."}
      - {name: baseline_pct_at_risk, data_type: double, description: "{{ doc('baseline_pct_at_risk') }}"}
      - {name: hsi_period_start, data_type: date, description: "{{ doc('hsi_period_start') }}"}
      - {name: hsi_period_end, data_type: date, description: "{{ doc('hsi_period_end') }}"}
      - {name: owner_pct_at_risk, data_type: double, description: "{{ doc('owner_pct_at_risk') }}"}
      - {name: renter_pct_at_risk, data_type: double, description: "{{ doc('renter_pct_at_risk') }}"}
      - {name: renters_at_risk, data_type: double, description: "{{ doc('renters_at_risk') }}"}
      - {name: hsi, data_type: double, description: "{{ doc('hsi') }}"}
      - {name: hsi_moe, data_type: double, description: "{{ doc('hsi_moe') }}"}
      - {name: hsi_bin, data_type: integer, description: "{{ doc('hsi_bin') }}"}
      - {name: hsi_reason, data_type: varchar, description: "{{ doc('hsi_reason') }}"}
      - name: era_per_renter_household
        data_type: "decimal(18,2)"
        description: "{{ doc('era_per_renter_household') }}"
      - {name: era_per_renter_at_risk, data_type: "decimal(18,2)", description: "{{ doc('era_per_renter_at_risk') }}"}
      - {name: per_renter_reason, data_type: varchar, description: "{{ doc('per_renter_reason') }}"}
      - name: estimated_number_foreclosures
        data_type: bigint
        description: "{{ doc('estimated_number_foreclosures') }}"
      - {name: estimated_foreclosure_rate, data_type: double, description: "{{ doc('estimated_foreclosure_rate') }}"}
      - {name: nsp_reason, data_type: varchar, description: "Why the foreclosure estimate is missing."}
      - {name: is_synthetic, data_type: boolean, description: "{{ doc('is_synthetic') }}"}
      - {name: need_series, data_type: varchar, description: "{{ doc('need_series') }}"}
      - {name: smoothed_period_start, data_type: date, description: "{{ doc('smoothed_period_start') }}"}
      - {name: smoothed_period_end, data_type: date, description: "{{ doc('smoothed_period_end') }}"}
      - {name: smoothed_is_bridged, data_type: boolean, description: "{{ doc('is_bridged') }}"}
      - {name: smoothed_owner_pct_at_risk, data_type: double, description: "{{ doc('smoothed_owner_pct_at_risk') }}"}
      - {name: smoothed_renter_pct_at_risk, data_type: double, description: "{{ doc('smoothed_renter_pct_at_risk') }}"}
      - {name: smoothed_renter_pct_at_risk_moe, data_type: double, description: "{{ doc('smoothed_moe') }}"}
      - {name: smoothed_renters_at_risk, data_type: double, description: "{{ doc('smoothed_renters_at_risk') }}"}
      - {name: smoothed_hsi, data_type: double, description: "{{ doc('smoothed_hsi') }}"}
      - {name: smoothed_hsi_moe, data_type: double, description: "{{ doc('smoothed_moe') }}"}
      - {name: smoothed_hsi_bin, data_type: integer, description: "{{ doc('hsi_bin') }}"}
      - {name: owner_income_source, data_type: varchar, description: "{{ doc('owner_income_source') }}"}
      - {name: smoothed_reason, data_type: varchar, description: "{{ doc('smoothed_reason') }}"}
      - name: mean_renters_at_risk
        data_type: double
        description: "The mean of smoothed_renters_at_risk over the months in which the county had ERA payments."
      - name: mean_renter_pct_at_risk
        data_type: double
        description: "mean_renters_at_risk as a percent of renter households."
      - name: mean_need_months
        data_type: bigint
        description: "The number of months in mean_renters_at_risk. A month counts if it had payments and a Pulse period ends in it."
      - {name: payment_months, data_type: bigint, description: "The number of months with payments."}
      - name: era_per_mean_renter_at_risk
        data_type: "decimal(18,2)"
        description: "era_amount divided by mean_renters_at_risk. Prefer it to era_per_renter_at_risk, which depends on the latest Pulse week that is loaded."
      - name: mean_need_reason
        data_type: varchar
        description: "Why era_per_mean_renter_at_risk is missing, or a note that it uses other counties' months of payments."
      - {name: delinquency_month, data_type: date, description: "The latest month of CFPB's figures for the county."}
      - {name: mortgage_pct_90_days_late, data_type: double, description: "{{ doc('mortgage_pct_90_days_late') }}"}
      - name: mortgage_pct_30_89_days_late
        data_type: double
        description: "{{ doc('mortgage_pct_30_89_days_late') }}"
      - name: eviction_year
        data_type: integer
        description: "The last year of the Eviction Lab's estimates for the county. They end in 2018."
      - name: eviction_threatened_pct
        data_type: double
        description: "Percent of renter households with an eviction filing in eviction_year. It is often modelled."
      - name: eviction_filings_per_100_renters
        data_type: double
        description: "Filings per 100 renter households in eviction_year. It is often modelled. For the latest figure, use filings_per_100_renters."
      - {name: outcome_reason, data_type: varchar, description: "Why a delinquency or eviction figure is missing."}
      - {name: renter_households_source, data_type: varchar, description: "{{ doc('renter_households_source') }}"}
      - {name: annual_filings, data_type: bigint, description: "{{ doc('need_annual_filings') }}"}
      - {name: filings_per_100_renters, data_type: double, description: "{{ doc('need_filings_per_100_renters') }}"}
      - {name: filings_through, data_type: date, description: "{{ doc('need_filings_through') }}"}
      - {name: filings_source, data_type: varchar, description: "{{ doc('need_filings_source') }}"}
      - {name: filings_publisher, data_type: varchar, description: "{{ doc('need_filings_publisher') }}"}
      - {name: are_filings_modelled, data_type: boolean, description: "{{ doc('need_are_filings_modelled') }}"}
      - {name: is_lower_bound, data_type: boolean, description: "{{ doc('is_lower_bound') }}"}
      - {name: filings_caveat, data_type: varchar, description: "{{ doc('filings_caveat') }}"}
      - {name: filings_reason, data_type: varchar, description: "{{ doc('need_filings_reason') }}"}
      - {name: filings_pct_of_2019, data_type: double, description: "{{ doc('need_filings_pct_of_2019') }}"}
      - {name: filings_pct_of_year_before, data_type: double, description: "{{ doc('need_filings_pct_of_year_before') }}"}
      - {name: very_low_income_renters, data_type: bigint, description: "{{ doc('need_very_low_income_renters') }}"}
      - {name: extremely_low_income_renters, data_type: bigint, description: "{{ doc('need_extremely_low_income_renters') }}"}
      - {name: severely_burdened_renters, data_type: bigint, description: "{{ doc('need_severely_burdened_renters') }}"}
      - {name: severely_burdened_pct, data_type: double, description: "{{ doc('need_severely_burdened_pct') }}"}
      - {name: chas_period, data_type: varchar, description: "{{ doc('need_chas_period') }}"}
      - {name: acs_period, data_type: varchar, description: "{{ doc('acs_period') }}"}
      - {name: foreclosure_period, data_type: varchar, description: "{{ doc('nsp_foreclosure_period') }}"}
