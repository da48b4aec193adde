macros:
  - name: graph_nodes
    description: A query of dbt's graph, with one row per model, seed, snapshot, test and source.

  - name: node_parts
    description: What a node is made from, in dbt's own words, as a digest of each of those fields of its manifest.

  - name: json_rows
    description: A list of Jinja mappings as a list of SQL structs, given each field's type.
