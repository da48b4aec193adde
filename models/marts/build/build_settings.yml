models:
  - name: build_settings
    description: >-
      One row per setting that this warehouse was built with: the project's version, each dbt var, each seed, the SQL,
      and each weight that you supplied in place of a published one.
    # A view until it is published, so that it follows each dbt run, whatever that selects.
    config: {materialized: view}
    data_tests:
      - unique_key: {arguments: {columns: [setting]}}
    columns:
      - name: setting
        data_type: varchar
        description: >-
          The setting's name: "version", "sql", or the name of a var or a seed. For a weight that you supplied, it is
          the seed's name followed by the weight's key.
      - name: value
        data_type: varchar
        description: >-
          The value that the build used. For a seed it is a SHA-256 digest of the seed, and for "sql" a digest of all
          the SQL.
      - name: is_default
        data_type: boolean
        description: >-
          False when the value differs from the one in the project's release. It is also false for a seed if weights
          that you supplied replace some of its rows.
      - {name: kind, data_type: varchar, description: "The kind of setting: version, var, seed, sql or weight."}
      - name: default_value
        data_type: varchar
        description: >-
          The value in the project's release, or NULL if there is none. For a weight that you supplied, it is the weight
          in the seed.
      - name: note
        data_type: varchar
        description: >-
          Which SQL files differ from the project's release, or which file a weight that you supplied came from.
