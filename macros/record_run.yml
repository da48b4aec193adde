macros:
  - name: record_start
    description: >
      The hook before a run. It stores the settings, and what each selected node is made from. Whatever is selected, or
      lies below a selected node that has changed, becomes stale in `audit.node_status`, so that `publish` can refuse a
      partial build.

  - name: record_results
    description: >
      The hook after a run. It stores each node's status.
