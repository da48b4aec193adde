exposures:
  - name: report_extras
    label: report.html, the sections on our additions
    type: dashboard
    description: What the report shows besides the three methods.
    owner: {name: housing-warehouse}
    config:
      enabled: "{{ var('with_extras') | as_bool }}"
    depends_on:
      - ref('county_eviction_filings')
      - ref('county_evictions')
      - ref('county_housing_profile')
      - ref('county_mortgage_delinquency')
      - ref('county_renter_need')
      - ref('era_county_assistance_type')
      - ref('era_county_payee_type')
      - ref('era_county_program')
      - ref('era_tract_total')
      - ref('era_treasury_spending')
      - ref('hsi_smoothed_county')
      - ref('hsi_smoothed_nation')
      - ref('hsi_smoothed_region')
      - ref('hsi_smoothed_state')
      - ref('method_validation')
      - ref('method_validation_points')
      - ref('region_counties')
      - ref('region_profile')
      - ref('state_eviction_filings')
