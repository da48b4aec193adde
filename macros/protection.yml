macros:
  - name: model_graph
    description: >
      dbt's graph, to select from: one row per model, and per source whose meta has holds_payments.

  - name: refresh_unprotected_marts
    description: >
      A hook for the end of each run. A mart that is built alone is no parent of era_disclosure_risks or build_notices,
      so dbt would leave them as they were. This reads the graph again, and replaces their rows on unprotected marts.
