models:
  - name: era_placed_payments
    description: >-
      Step 4. One row per PHPDF row, with its county. The county comes from the geocode if there is one, then from the
      grantee's jurisdiction, and then from the ZIP code. `county_source` says which was used.
