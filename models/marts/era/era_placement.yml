models:
  - name: era_placement
    description: "How each vintage's rows were geocoded and given a county."
    constraints:
      - {type: primary_key, columns: [vintage]}
    columns:
      - {name: vintage, data_type: varchar, description: "{{ doc('vintage') }}"}
      - {name: payment_rows, data_type: bigint, description: "Rows in the payment files."}
      - {name: rows_without_geocode, data_type: bigint, description: "Those with no geocode row from HUD."}
      - {name: rows_from_census, data_type: bigint, description: "Of those, the rows that the Census geocoder matched."}
      - {name: geocode_rows, data_type: bigint, description: "Rows in the separate geocode files."}
      - {name: unused_geocode_rows, data_type: bigint, description: "Those that join no payment, or repeat a key."}
      - {name: placed_by_geocode, data_type: bigint, description: "Deduplicated rows whose county is their geocode's."}
      - {name: placed_by_grantee, data_type: bigint, description: "Those placed in their grantee's only county."}
      - {name: placed_by_zip, data_type: bigint, description: "Those placed in their ZIP's only county."}
      - name: placed_by_zip_share
        data_type: bigint
        description: "Those placed in the county that holds nearly all of their ZIP."
      - {name: not_placed, data_type: bigint, description: "Those left with no county."}
