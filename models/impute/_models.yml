models:
  - name: era_placed_payments
    description: >
      Step 4. One row per PHPDF row, with its county and the first rule that gave one.
