models:
  - name: county_month_profile
    description: >
      One row per county and month, with aid, the Housing Stability Index, mortgage delinquency and eviction filings. No
      month is skipped.
    constraints:
      - {type: primary_key, columns: [county_geoid, month_start]}
    columns:
      - {name: county_geoid, data_type: varchar, description: "{{ doc('county_geoid') }}"}
      - {name: county_name, data_type: varchar, description: "{{ doc('county_name') }}"}
      - {name: state_fips, data_type: varchar, description: "{{ doc('state_fips') }}"}
      - {name: state_code, data_type: varchar, description: "{{ doc('state_code') }}"}
      - {name: month_start, data_type: date, description: "The first day of the month."}
      - {name: era_origin, data_type: varchar, description: "{{ doc('era_origin') }}"}
      - {name: era_status, data_type: varchar, description: "{{ doc('era_status') }}"}
      - {name: era_amount, data_type: "decimal(18,2)", description: "{{ doc('era_amount') }}"}
      - {name: era_addresses, data_type: bigint, description: "{{ doc('era_addresses') }}"}
      - {name: era_reason, data_type: varchar, description: "{{ doc('era_reason') }}"}
      - {name: renter_households, data_type: bigint, description: "Renter households, from the ACS or else from CHAS."}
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
      - name: era_per_smoothed_renter_at_risk
        data_type: "decimal(18,2)"
        description: "era_amount divided by smoothed_renters_at_risk."
      - {name: mortgage_pct_90_days_late, data_type: double, description: "{{ doc('mortgage_pct_90_days_late') }}"}
      - name: mortgage_pct_30_89_days_late
        data_type: double
        description: "{{ doc('mortgage_pct_30_89_days_late') }}"
      - {name: renter_households_source, data_type: varchar, description: "{{ doc('renter_households_source') }}"}
      - {name: filings, data_type: bigint, description: "Eviction filings in court. NULL is unknown, and not zero."}
      - {name: filings_publisher, data_type: varchar, description: "{{ doc('filings_source') }}"}
      - name: are_filings_provisional
        data_type: boolean
        description: "True for the county's last month of filings, which may be partly counted. Leave it out of trends."
      - {name: is_lower_bound, data_type: boolean, description: "{{ doc('is_lower_bound') }}"}
      - {name: acs_period, data_type: varchar, description: "{{ doc('acs_period') }}"}
