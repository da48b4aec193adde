models:
  - name: nsp_reconciliation
    description: "This build's estimates of foreclosure starts and mortgages, beside those that HUD published."
    constraints:
      - {type: primary_key, columns: [area_level, area_id]}
    columns:
      - {name: area_level, data_type: varchar, description: "county, tract or place."}
      - name: area_id
        data_type: varchar
        description: "The code of the county or tract. For a place, it is the county's code followed by the place's."
      - {name: hud_foreclosures, data_type: bigint, description: "HUD's published foreclosure starts."}
      - {name: estimated_foreclosures, data_type: bigint, description: "This build's estimate of foreclosure starts."}
      - {name: foreclosure_difference, data_type: bigint, description: "estimated_foreclosures minus hud_foreclosures."}
      - {name: hud_mortgages, data_type: bigint, description: "HUD's published mortgages."}
      - {name: estimated_mortgages, data_type: bigint, description: "This build's estimate of mortgages."}
      - {name: mortgage_difference, data_type: bigint, description: "estimated_mortgages minus hud_mortgages."}
      - {name: reason, data_type: varchar, description: "{{ doc('reason') }}"}
