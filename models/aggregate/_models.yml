models:
  - name: era_county_cells
    description: >
      Step 8. One row per cell of either aggregation, before suppression. A county total has no month.

  - name: era_fate_totals
    description: >
      One row per aggregation, vintage and fate, before anything is withheld.
