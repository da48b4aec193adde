models:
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

  - name: era_published_metrics
    description: >
      One row per vintage, grantee and aggregation, as it is published. era_complementary_suppression withholds the
      spending of risky grantees.
    config:
      meta: {protection: "It is the method's own table. era_complementary_suppression covers it."}

  - name: era_risky_fates
    description: >
      One row per aggregation, vintage and fate, with a reason where its amount could give away a small group.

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
