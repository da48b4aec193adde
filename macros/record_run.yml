macros:
  - name: record_start
    description: >
      The hook before a run. It stores the settings, and what each selected node is made from. Whatever is selected, or
      lies below a selected node that has changed, becomes stale in `audit.node_status`, so that `publish` can refuse a
      partial build.

  - name: drop_retired_relations
    description: >
      Drops what an earlier run built and the project no longer has in that place: models that were removed, renamed
      or moved. A relation that dbt did not build is left alone.

  - name: record_results
    description: >
      The hook after a run. It stores each node's status.

  - name: print_notices
    description: >
      Prints what the notice models of a plain dbt run found, up to 20 rows of each.
