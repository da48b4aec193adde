models:
  - name: era_review_notices
    description: >
      One row per warning about a submitted file: it loses many rows at one step, cannot be tested for duplicates, or
      seems to give the addresses of payees and not of the assisted homes.
