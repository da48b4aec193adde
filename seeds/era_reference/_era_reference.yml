seeds:
  - name: era_public_releases
    description: >
      One row per public file that only its figures tell from its siblings. Source: counted from the files in the ERA
      authors' repository at commit 20989723. The input checks read it, and no result does.
    config:
      column_types: {part: varchar, last_quarter: varchar, row_count: integer, amount: "decimal(18, 2)",
        min_addresses: integer}
    columns:
      - name: part
        description: The program of Treasury's report, the vintage of the metrics, or the aggregation of the county file.
      - {name: last_quarter, description: The last quarter of Treasury's report.}
      - {name: row_count, description: "Grantees in the metrics, or cells in the county file."}
      - {name: amount, description: The dollars that those add up to.}
      - {name: min_addresses, description: The fewest addresses that a released cell shows.}
