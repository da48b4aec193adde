models:
  - name: era_loss_notices
    description: One row per finding on what became of the payments.
