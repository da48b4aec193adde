models:
  - name: build_seed_rows
    description: One row per row of the project's own seeds, so that `diff` can show which were edited.
    columns:
      - {name: seed_name, data_type: varchar, description: "The seed, as in build_settings."}
      - {name: cells, data_type: varchar, description: "The row, as a JSON object."}
