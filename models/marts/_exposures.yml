exposures:
  - name: report
    label: report.html
    type: dashboard
    description: The offline report that `housing-warehouse publish` writes.
    owner: {name: housing-warehouse}
    depends_on:
      - ref('county_housing_profile')
      - ref('county_month_profile')
      - ref('dim_county')
      - ref('dim_grantee')
      - ref('hsi_county')
      - ref('hsi_county_baseline')
      - ref('era_grantee_verdicts')
      - ref('era_grantee_quality')
      - ref('era_row_ledger')
      - ref('build_inputs')
      - ref('build_notices')

  - name: released_layout_exports
    label: county_month_aggregated.csv and county_total_aggregated.csv
    type: application
    description: The two ERA marts in the layout of the authors' release, for programs that read that layout.
    owner: {name: housing-warehouse}
    depends_on:
      - ref('era_county_month')
      - ref('era_county_total')
