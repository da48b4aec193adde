models:
  - name: build_settings
    description: >
      One row per setting that made this warehouse: the version, each var, each seed, the SQL, and each own weight.
    # A view until it is published, so that it follows each dbt run, whatever that selects.
    config: {materialized: view}
    data_tests:
      - unique_key: {arguments: {columns: [setting]}}
    columns:
      - {name: setting, data_type: varchar, description: "version, sql, a var's or seed's name, or a seed's name and the key of an own weight."}
      - {name: value, data_type: varchar, description: "The version, the var as dbt used it, the own weight, or a SHA-256 of the seed or of all the SQL."}
      - {name: is_default, data_type: boolean, description: "False when it differs from the release, and for a seed with rows that own weights replace."}
      - {name: kind, data_type: varchar, description: "version, var, seed, sql or weight."}
      - {name: default_value, data_type: varchar, description: "The release's value, or NULL if it has none. For an own weight, the seed's."}
      - {name: note, data_type: varchar, description: "Which SQL files differ from the release, or which file an own weight came from."}
