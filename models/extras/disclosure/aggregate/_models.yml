models:
  - name: era_published_metrics
    description: >
      One row per vintage, grantee and aggregation, as it is published. era_complementary_suppression withholds the
      spending of risky grantees.
    config:
      meta: {protection: "It is the method's own table. era_complementary_suppression covers it."}

  - name: era_risky_figures
    description: >
      One row per published figure from which a suppressed cell or a small group might be worked out.
    config:
      meta: {protection: "It names rows of marts, and has no figure."}

  - name: era_risky_grantees
    description: >
      One row per vintage and grantee whose spending could give away a small group of addresses or homes.

  - name: era_unprotected_marts
    description: >
      One row per mart that payments reach by a path on which no model declares a protection.

  - name: era_protected_cells
    description: >
      One row per cell, with two risks marked. `has_few_homes` is true where it has enough addresses but too few homes,
      and `is_recoverable` where subtraction might undo its suppression. The var era_complementary_suppression withholds
      more cells against both.
