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
      - ref('dim_county')
      - ref('dim_grantee')
      - ref('dim_state')
      - ref('era_county_coverage')
      - ref('era_county_grantees')
      - ref('era_county_month')
      - ref('era_county_total')
      - ref('era_grantee_quality')
      - ref('era_grantee_verdicts')
      - ref('era_row_ledger')
      - ref('era_state_month')
      - ref('era_state_total')
      - ref('hsi_county')
      - ref('hsi_county_baseline')
      - ref('hsi_nation')
      - ref('hsi_state')
      - ref('hsi_state_income_rates')
      - ref('nsp_county')

  - name: released_layout_exports
    label: county_month_aggregated.csv and county_total_aggregated.csv
    type: application
    description: The two ERA marts in the layout of the authors' release, for programs that read that layout.
    owner: {name: housing-warehouse}
    depends_on:
      - ref('era_county_month')
      - ref('era_county_total')
