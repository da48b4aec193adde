# The loader defines each of these as a view of text columns, after file_id, file_name and source_row.
# scripts/housing_warehouse/load/inputs declares their columns.
sources:
  - name: era
    schema: raw
    tables:
      - {name: phpdf_payments, description: "ERA payments (PHPDF)."}
      - {name: phpdf_geocodes, description: "HUD's geocodes of a PHPDF."}
      - {name: census_geocodes, description: "Replies of the Census geocoder."}
      - {name: nlihc_era1_grantees, description: "NLIHC's ERA1 grantee list."}
      - {name: nlihc_era2_grantees, description: "NLIHC's ERA2 grantee list."}
      - {name: treasury_allocations, description: "Treasury's allocations."}
      - {name: treasury_era1_spending, description: "Treasury's ERA1 expenditures."}
      - {name: treasury_era2_spending, description: "Treasury's ERA2 expenditures."}
      - {name: hud_zip_counties, description: "HUD's ZIP-county crosswalk."}
      - {name: geocorr_places, description: "Geocorr's county-place file."}
      - {name: geocorr_subdivisions, description: "Geocorr's county-subdivision file."}
      - {name: released_metrics, description: "The authors' released grantee metrics."}
      - {name: released_counties, description: "The authors' released county figures."}
      - {name: user_grantee_aliases, description: "Your own grantee aliases."}
      - {name: user_column_shifts, description: "Your own column shifts."}
      - {name: user_file_actions, description: "Your own file actions."}
      - {name: user_vintages, description: "Your own vintages."}
  - name: hsi
    schema: raw
    tables:
      - {name: acs_dp04, description: "ACS table DP04."}
      - {name: acs_s2506, description: "ACS table S2506."}
      - {name: acs_s2503, description: "ACS table S2503."}
      - {name: pulse_responses, description: "Household Pulse Survey weeks."}
      - {name: pulse_replicates, description: "Pulse replicate weights."}
  - name: nsp
    schema: raw
    tables:
      - {name: hud_nsp_places, description: "HUD's county-place file."}
      - {name: hud_nsp_tracts, description: "HUD's tract file."}
      - {name: hud_nsp_counties, description: "HUD's county file."}
      - {name: hud_block_groups, description: "HUD's block-group parts."}
      - {name: nsp_state_totals, description: "State foreclosure totals."}
      - {name: hmda_loans, description: "HMDA loan records."}
      - {name: hpi_metro, description: "The metro house price index."}
      - {name: hpi_nonmetro, description: "The non-metro house price index."}
      - {name: metro_definitions, description: "Metro area definitions."}
      - {name: bls_series, description: "BLS unemployment."}
      - {name: bls_annual, description: "BLS county annual means."}
      - {name: bls_areas, description: "BLS area names."}
      - {name: usps_vacancy, description: "USPS vacancy."}
      - {name: nsp_benchmark, description: "A county delinquency benchmark."}
