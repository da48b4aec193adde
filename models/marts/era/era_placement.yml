models:
  - name: era_placement
    description: "One row per vintage, counting how its rows were geocoded (step 1) and given a county (step 4)."
    constraints:
      - {type: primary_key, columns: [vintage]}
    columns:
      - {name: vintage, data_type: varchar, description: "{{ doc('vintage') }}"}
      - {name: payment_rows, data_type: bigint, description: "Rows in the payment files."}
      - name: rows_without_geocode
        data_type: bigint
        description: "Payment rows for which HUD supplied no geocode row."
      - name: rows_from_census
        data_type: bigint
        description: "Payment rows with no geocode row from HUD that the Census geocoder matched."
      - {name: geocode_rows, data_type: bigint, description: "Rows in the separate geocode files."}
      - name: unused_geocode_rows
        data_type: bigint
        description: "Geocode rows that join to no payment, or that repeat another row's key."
      - name: placed_by_geocode
        data_type: bigint
        description: "Rows, after deduplication, that took their county from their geocode."
      - name: placed_by_grantee
        data_type: bigint
        description: "Rows that were given their grantee's county, because the grantee lies in only one."
      - name: placed_by_zip
        data_type: bigint
        description: "Rows that were given their ZIP code's county, because the ZIP code lies in only one."
      - name: placed_by_zip_share
        data_type: bigint
        description: "Rows that were given the county that holds nearly all of their ZIP code (95% by default)."
      - {name: not_placed, data_type: bigint, description: "Rows that are left with no county."}
