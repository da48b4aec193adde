models:
  - name: era_review_notices
    description: One row per finding on a holder's own payments.
