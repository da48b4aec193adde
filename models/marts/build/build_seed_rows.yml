models:
  - name: build_seed_rows
    description: >-
      Every row of the seeds that come with the project, so that `housing-warehouse diff` can show which rows were
      edited.
    columns:
      - {name: seed_name, data_type: varchar, description: "The seed's name, as it appears in build_settings."}
      - {name: cells, data_type: varchar, description: "The row, as a JSON object."}
