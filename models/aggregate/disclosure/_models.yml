models:
  - name: era_published_cells
    description: >
      Step 8. One row per origin and county cell, as it is published. The origin is our payments or the authors'
      release.

  - name: era_risky_fates
    description: >
      One row per ledger row whose amount could give away a small group of addresses, or must go to hide one that could.

  - name: era_risky_grantees
    description: >
      One row per vintage and grantee whose spending could give away a small group of addresses.
