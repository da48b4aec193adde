models:
  - name: settings_notices
    description: >
      One row per setting that is possible but dangerous. It is a view, so it follows each run, whatever is selected.
    config: {materialized: view}
