models:
  - name: stg_acs__cells
    description: >
      One row per file, area and ACS column that the method reads. `county_geoid` is NULL for other geographic levels.

  - name: stg_acs__estimates
    description: >
      One row per county and ACS column. Files that disagree are refused by acs_input_notices.

  - name: stg_acs__files
    description: >
      One row per ACS file, with the survey that its name or its labels give, such as "2019 5-year".

  - name: hsi_broken_identities
    description: >
      One row per county and ACS identity that fails, as they do when a table's codes have moved.
