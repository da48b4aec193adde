macros:
  - name: record_start
    description: >
      Before a run, whatever is selected or lies downstream of it becomes stale.

  - name: record_results
    description: >
      After a run, store the statuses, and print what the notice models found.
