models:
  - name: region_members
    description: One row per region and county, with why a code that is no county of 2020 may lack figures.
    columns:
      - name: code_status
        description: current, retired, planning_region or unknown.
      - name: region_id
        description: "R and a number: the region's geoid in the index's models. It changes with the regions loaded."
