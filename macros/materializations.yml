macros:
  - name: materialization_table_duckdb
    description: >
      Builds a table with `create or replace`, in one transaction. dbt's own way builds under another name, renames
      twice and drops, which costs a small model more than its SQL does. Contracts are checked as dbt checks them.

  - name: materialization_view_duckdb
    description: The same for a view.

  - name: is_replaceable
    description: >
      False for a model that needs dbt's own materialization: one in Python, one with hooks, grants, indexes or table
      options, and one that changes between view and table.

  - name: replace_relation
    description: Runs a model's statements, stores its descriptions as comments where asked to, and commits.
