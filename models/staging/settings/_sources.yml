sources:
  - name: audit
    schema: audit
    tables:
      - name: settings
        description: One row per setting of the last dbt run. The hook `record_start` writes it.
        columns:
          - {name: setting, description: "version, sql, or the name of a var or a seed."}
          - {name: kind, description: "version, var, seed or sql."}
          - {name: value, description: "The version, the var's value, or a SHA-256 of the seed or of all the SQL."}
          - {name: default_value, description: "The same for the release, or NULL if that has no such setting."}
          - {name: note, description: "For sql, the files that differ from the release."}
