macros:
  - name: record_start
    description: >
      The hook before a run. It records dbt's graph, the settings and the input in schema `audit`, and marks each
      selected node as started. In a project that has this one as a package, it does nothing.

  - name: record_results
    description: >
      The hook after a run. It records how each node ended and what it was made from, so that `publish` can refuse
      what is stale.
