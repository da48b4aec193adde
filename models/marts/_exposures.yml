exposures:
  - name: report
    label: report.html
    type: dashboard
    description: The offline report that `housing-warehouse publish` writes.
    owner: {name: housing-warehouse}
    depends_on:
      - ref('build_inputs')
      - ref('build_notices')
      - ref('build_settings')
      - ref('county_eviction_filings')
      - ref('county_evictions')
      - ref('county_housing_profile')
      - ref('county_month_profile')
      - ref('county_mortgage_delinquency')
      - ref('county_renter_need')
      - ref('dim_county')
      - ref('dim_grantee')
      - ref('era_county_assistance_type')
      - ref('era_county_grantees')
      - ref('era_county_payee_type')
      - ref('era_county_program')
      - ref('era_grantee_quality')
      - ref('era_grantee_verdicts')
      - ref('era_row_ledger')
      - ref('era_state_month')
      - ref('era_state_total')
      - ref('era_tract_total')
      - ref('era_treasury_spending')
      - ref('hsi_county')
      - ref('hsi_nation')
      - ref('hsi_smoothed_county')
      - ref('hsi_smoothed_nation')
      - ref('hsi_smoothed_region')
      - ref('hsi_smoothed_state')
      - ref('hsi_state')
      - ref('method_validation')
      - ref('method_validation_points')
      - ref('nsp_county')
      - ref('region_counties')
      - ref('region_profile')
      - ref('state_eviction_filings')

  - name: released_layout_exports
    label: county_month_aggregated.csv and county_total_aggregated.csv
    type: application
    description: The two ERA marts in the layout of the authors' release, for programs that read that layout.
    owner: {name: housing-warehouse}
    depends_on:
      - ref('era_county_month')
      - ref('era_county_total')
