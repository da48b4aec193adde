models:
  - name: stg_addfips__counties
    description: >
      One row per county code in the addfips list. It gives some codes two names; the formal one ends in County.

  - name: stg_census__county_codes
    description: >
      One row per code that a county has had since 1997, for telling county codes from other codes of five digits.
      `code_status` is current (in 2020), retired or planning_region.
