models:
  - name: stg_ledger__decisions
    description: One row per finding that a saved review lists, with its decision and note, if it has any.
