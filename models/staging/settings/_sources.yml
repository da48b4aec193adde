sources:
  - name: audit
    schema: audit
    description: What the hook `record_start` records before each dbt run.
    tables:
      - name: settings
        description: One row per setting of the last dbt run that built anything.
        columns:
          - {name: setting, description: "version, sql, or the name of a var or a seed."}
          - {name: kind, description: "version, var, seed or sql."}
          - {name: value, description: "The version, the var's value, or a SHA-256 of the seed or of all the SQL."}
          - {name: default_value, description: "The same for the release, or NULL if that has no such setting."}
          - {name: note, description: "For sql, the files that differ from the release."}

      - name: nodes
        description: One row per model, seed, snapshot, test and source of the project, whatever the run selected.
        columns:
          - {name: node, description: "dbt's unique id."}
          - {name: parents, description: "The ids of what it reads."}
          - {name: schema_name, description: "Its schema."}
          - {name: table_name, description: "Its table or view."}
          - {name: meta, description: "Its meta config, as JSON."}
          - {name: code, description: "Its SQL, as written."}
