macros:
  - name: unreadable_message
    description: >
      The message for a group of rows whose value in one column cannot be read.

  - name: unread_cells
    description: >
      A notice for each file and column with cells that were not read. `cells` has file_name, source_row, column_name,
      cell and is_read. An empty cell is reported only in `keys`, the columns without which a row is of no use.

  - name: unreadable_values
    description: >
      The same for a raw table, given the parser of each column.

  - name: misfit_severity
    description: >
      `error` when so many of a file's rows or areas fail a condition that it must be another kind of file, and
      otherwise `warning`. Both arguments are counts.

  - name: print_notices
    description: >
      Prints what the notice models of a plain dbt run found, up to 20 rows of each.
