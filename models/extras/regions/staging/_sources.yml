sources:
  - name: regions
    schema: raw
    tables:
      - name: own_regions
        description: One row per county of each region that you define.
        columns:
          - {name: file_id, description: The file's id in raw.files.}
          - {name: file_name, description: The file's name.}
          - {name: source_row, description: "The row's number in the file, from 1."}
          - {name: region_set, description: "The name of one way to group counties, such as service areas."}
          - {name: region, description: The region's name.}
          - {name: county_geoid, description: "The county's five digits, with or without a leading zero."}
