macros:
  - name: generate_schema_name
    description: >
      Schemas are named as in dbt_project.yml, without dbt's usual prefix.
