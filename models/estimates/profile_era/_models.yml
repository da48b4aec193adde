models:
  - name: profile_era
    description: >
      One row per county, for its total and for each month, with its ERA figures or why it has none.
