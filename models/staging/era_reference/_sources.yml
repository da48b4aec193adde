sources:
  - name: era
    schema: raw
    tables:
      - name: nlihc_era1_grantees
        description: NLIHC's ERA1 grantee list.
      - name: nlihc_era2_grantees
        description: NLIHC's ERA2 grantee list.
      - name: treasury_allocations
        description: Treasury's allocations.
      - name: treasury_era1_spending
        description: Treasury's ERA1 expenditures.
      - name: treasury_era2_spending
        description: Treasury's ERA2 expenditures.
      - name: hud_zip_counties
        description: HUD's ZIP-county crosswalk.
      - name: geocorr_places
        description: Geocorr's county-place file.
      - name: geocorr_subdivisions
        description: Geocorr's county-subdivision file.
      - name: released_metrics
        description: The authors' released grantee metrics.
      - name: released_counties
        description: The authors' released county figures.
