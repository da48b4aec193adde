models:
  - name: era_county_cells
    description: >
      Step 8. One row per cell of either aggregation, before suppression. A county total has no month.
      `least_homes` is ours: its distinct homes.

  - name: era_fate_totals
    description: >
      One row per aggregation, vintage and fate, before anything is withheld. is_small is true under
      era_min_addresses distinct addresses or homes.

  - name: era_state_cells
    description: >
      One row per state, for its total and for each month that has a county cell: the sum of the published cells, and
      the counties and people that they cover.

  - name: era_published_cells
    description: >
      Step 8. One row per origin and county cell, as it is published. The origin is our payments or the authors'
      release, and is_in_use marks the one that the marts show. `has_few_homes` marks a cell that has enough
      addresses and too few homes.
    config:
      meta: {protection: "Cells under era_min_addresses addresses are suppressed."}

  - name: era_published_fates
    description: >
      One row per aggregation, vintage and fate, as the ledger publishes it. Each risky amount is withheld, with a
      complement, whatever the vars.
    config:
      meta: {protection: "Dollars of small groups are withheld, with a complement."}

  - name: era_risky_fates
    description: >
      One row per aggregation, vintage and fate, with a reason where its amount could give away a small group.

  - name: era_available_cells
    description: >
      One row per county cell that could be published, before suppression. `origin` says whether it was built from the
      loaded payments or comes from the authors' release, and `is_in_use` marks the origin that the marts show.

  - name: era_suppressed_cells
    description: >
      Step 8's suppression. One row per cell, with `is_suppressed` true where it has too few addresses. The figures are
      still here, and era_published_cells blanks them.
