models:
  - name: region_members
    description: >
      One row per region and county. If a code is not that of a county of 2020, `reason` says why it may lack figures.
    columns:
      - name: code_status
        description: "What the county code is: current, retired, planning_region or unknown."
      - name: region_id
        description: "The letter R and a number, which the index's models use as the region's geoid. It changes when other regions are loaded."
