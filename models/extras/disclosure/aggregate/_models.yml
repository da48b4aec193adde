models:
  - name: era_published_metrics
    description: >
      One row per vintage, grantee and aggregation, with the figures of era_grantee_metrics as they are published. If
      the var era_complementary_suppression is set, the spending of each grantee in era_risky_grantees is hidden.
    config:
      meta: {protection: "It is the method's own table. The var era_complementary_suppression hides its risky figures."}

  - name: era_risky_figures
    description: >
      One row per published figure from which a reader might work out a suppressed cell, or what was paid for a few
      homes.
    config:
      meta: {protection: "It names rows of marts, and holds none of their figures."}

  - name: era_risky_grantees
    description: >
      One row per vintage and grantee whose published spending could reveal what was paid for a few homes. Either the
      grantee paid for few homes, or only one cell in its area is suppressed, so that subtraction gives that cell.

  - name: era_unprotected_marts
    description: >
      One row per mart that reads payments, directly or through other models, when none of the models in between
      declares how it protects small groups. A model declares that with `protection` in its `meta`.

  - name: era_protected_cells
    description: >
      One row per cell of era_suppressed_cells, with two risks marked. `has_few_homes` is true when the cell has enough
      addresses but too few homes. `is_recoverable` is true when it is suppressed, but subtraction might give it back.
      If the var era_complementary_suppression is set, more cells are suppressed to remove both risks.
