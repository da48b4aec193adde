models:
  - name: era_loss_notices
    description: One row per finding on what other thresholds do to the released county cells.
