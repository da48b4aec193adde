models:
  - name: settings_notices
    description: "Warnings about settings that are allowed but risky."
    config: {materialized: view}
