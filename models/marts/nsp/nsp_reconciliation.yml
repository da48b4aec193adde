models:
  - name: nsp_reconciliation
    description: "Our foreclosure estimates beside those that HUD published."
    constraints:
      - {type: primary_key, columns: [area_level, area_id]}
    columns:
      - {name: area_level, data_type: varchar, description: "county, tract or place."}
      - name: area_id
        data_type: varchar
        description: "The county's or tract's code, or the county's and then the place's."
      - {name: hud_foreclosures, data_type: bigint, description: "HUD's published foreclosure starts."}
      - {name: estimated_foreclosures, data_type: bigint, description: "Ours."}
      - {name: foreclosure_difference, data_type: bigint, description: "Our foreclosure starts less HUD's."}
      - {name: hud_mortgages, data_type: bigint, description: "HUD's published mortgages."}
      - {name: estimated_mortgages, data_type: bigint, description: "Ours."}
      - {name: mortgage_difference, data_type: bigint, description: "Our mortgages less HUD's."}
      - {name: reason, data_type: varchar, description: "{{ doc('reason') }}"}
