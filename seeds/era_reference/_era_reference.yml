seeds:
  - name: era_public_releases
    description: >-
      One row per public file that can be told from other versions of it only by its figures. Source: counted from the
      files in the ERA authors' repository at commit 20989723. Only the input checks read this seed, and no result
      depends on it.
    config:
      column_types: {part: varchar, last_quarter: varchar, row_count: integer, amount: "decimal(18, 2)",
        min_addresses: integer}
    columns:
      - name: part
        description: >-
          Which file the row describes: the program for Treasury's report, the vintage for the authors' grantee
          measures, or the aggregation for their county file.
      - {name: last_quarter, description: The last quarter of Treasury's report.}
      - {name: row_count, description: "Grantees in the metrics, or cells in the county file."}
      - {name: amount, description: The dollars that those add up to.}
      - {name: min_addresses, description: The fewest addresses that a released cell shows.}
