models:
  - name: settings_notices
    description: >
      One row per setting that is possible but dangerous.
    config: {materialized: view}
