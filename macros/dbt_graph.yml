macros:
  - name: graph_nodes
    description: A query of dbt's graph, with one row per model, seed, snapshot, test and source.

  - name: node_parts
    description: >-
      Digests of the fields in dbt's manifest that decide a node's result, such as its compiled SQL and its config. They
      show later whether the node has changed since it was built.

  - name: json_rows
    description: "Turns a list of Jinja mappings into a list of SQL structs, given each field's type."
