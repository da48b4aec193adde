models:
  - name: era_county_cells
    description: >-
      Step 8. One row per cell (a county, or a county and month), with its dollars and unique addresses before
      suppression. The month is NULL for a county total. `least_homes` is our addition: the number of distinct
      households, which may be lower than the number of addresses.

  - name: era_fate_totals
    description: >-
      One row per aggregation, vintage and fate, with its rows and dollars before anything is withheld. `is_small` is
      true when the rows have fewer than era_min_addresses distinct addresses or households.

  - name: era_state_cells
    description: >-
      Adds up the published county cells by state, in total and for each month that has a cell. It also says how many of
      the state's counties and people those cells cover.

  - name: era_published_cells
    description: >-
      Step 8. One row per county cell and origin, with suppressed figures set to NULL. `origin` says whether the cell
      was built from the loaded payments or comes from the authors' release, and `is_in_use` marks the origin that the
      marts show. With the extras on, `has_few_homes` marks a cell that has enough addresses but too few distinct
      dwellings.
    config:
      meta: {protection: "Cells under era_min_addresses addresses are suppressed."}

  - name: era_published_fates
    description: >-
      One row per aggregation, vintage and fate, as era_row_ledger publishes it. An amount that could reveal a small
      group is withheld. Another amount of the same vintage is withheld too, so that subtraction cannot recover the
      first. No var turns this off.
    config:
      meta: {protection: "Dollars of small groups are withheld, with a complement."}

  - name: era_risky_fates
    description: >-
      One row per aggregation, vintage and fate. `reason` is filled in when publishing the amount could reveal what a
      small group of households received.

  - name: era_available_cells
    description: >
      One row per county cell that could be published, before suppression. `origin` says whether it was built from the
      loaded payments or comes from the authors' release, and `is_in_use` marks the origin that the marts show.

  - name: era_suppressed_cells
    description: >
      Step 8's suppression. One row per cell, with `is_suppressed` true where it has too few addresses. The figures are
      still here, and era_published_cells blanks them.
