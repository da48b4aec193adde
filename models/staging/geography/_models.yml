models:
  - name: stg_addfips__counties
    description: >
      One row per county code in the addfips list. It gives some codes two names; the formal one ends in County.
